# libFuzzer, driving the contract's checks. It takes their objects, with choices.c in place of random.c.

FUZZ_DIR = $(TARGET_DIR)/fuzz
FUZZER = $(FUZZ_DIR)/fuzzer
FUZZ_LIBRARY = $(FUZZ_DIR)/debug/librdecimal.a
LIBFUZZER ?= /usr/lib/llvm-19/lib/libFuzzer.a
FUZZ_TARGETS ?= formats parsers records columns groups decoders operations elementary malformed
FUZZ_INPUTS = $(wildcard fuzz/*.[ch]) $(filter-out %/main.o %/random.o,$(CONTRACT_OBJECTS))
FUZZ_COUNTERS = -C passes=sancov-module \
	$(addprefix -C llvm-args=-sanitizer-coverage-,level=3 inline-8bit-counters pc-table trace-compares)

.PHONY: fuzz

# The development profile has overflow checks and debug assertions.
$(FUZZ_LIBRARY): FORCE
	@$(CARGO) rustc --quiet --locked --package rdecimal-capi --crate-type staticlib --target-dir $(FUZZ_DIR) \
		--config profile.dev.debug=false --config profile.dev.incremental=false -- $(FUZZ_COUNTERS)

$(FUZZER): $(FUZZ_INPUTS) $(FUZZ_LIBRARY)
	@[ -f $(LIBFUZZER) ] || scripts/install-tools.sh g++ libfuzzer-19-dev
	@$(CC) $(CONTRACT_CFLAGS) -o $@ $(filter-out %.h,$^) $(LIBFUZZER) -lstdc++ -lm -ldl

# Those checks hold only of well-formed operands, so the target `malformed` has the sanitized build.
$(FUZZ_DIR)/release/librdecimal.a: FORCE
	@$(call build_sanitized,$(FUZZ_DIR)) $(FUZZ_COUNTERS)

$(FUZZER)-malformed: $(FUZZ_INPUTS) $(FUZZ_DIR)/release/librdecimal.a
	@scripts/install-tools.sh clang-19 libclang-rt-19-dev
	@$(LINK_SANITIZED) -fsanitize=fuzzer -o $@ $(filter-out %.h,$^) -lm

fuzz: $(if $(filter-out malformed,$(FUZZ_TARGETS)),$(FUZZER)) $(if $(filter malformed,$(FUZZ_TARGETS)),$(FUZZER)-malformed)
	@fuzz/run.sh $(FUZZER) $(or $(SECONDS_EACH),300) $(FUZZ_TARGETS)

# libFuzzer, driving the contract's checks. It takes their objects, with choices.c in place of random.c.

FUZZ_DIR = $(TARGET_DIR)/fuzz
FUZZER = $(FUZZ_DIR)/fuzzer
FUZZ_LIBRARY = $(FUZZ_DIR)/debug/librdecimal.a
LIBFUZZER ?= /usr/lib/llvm-19/lib/libFuzzer.a
FUZZ_TARGETS ?= formats parsers columns decoders operations elementary

.PHONY: fuzz

# The development profile has overflow checks and debug assertions.
$(FUZZ_LIBRARY): FORCE
	@$(CARGO) rustc --quiet --locked --package rdecimal-capi --crate-type staticlib --target-dir $(FUZZ_DIR) \
		--config profile.dev.debug=false --config profile.dev.incremental=false -- -C passes=sancov-module \
		$(addprefix -C llvm-args=-sanitizer-coverage-,level=3 inline-8bit-counters pc-table trace-compares)

$(FUZZER): $(wildcard fuzz/*.[ch]) $(filter-out %/main.o %/random.o,$(CONTRACT_OBJECTS)) $(FUZZ_LIBRARY)
	@[ -f $(LIBFUZZER) ] || scripts/install-tools.sh g++ libfuzzer-19-dev
	@$(CC) $(CONTRACT_CFLAGS) -o $@ $(filter-out %.h,$^) $(LIBFUZZER) -lstdc++ -lm -ldl

fuzz: $(FUZZER)
	@fuzz/run.sh $(FUZZER) $(or $(SECONDS_EACH),300) $(FUZZ_TARGETS)

# The checks of docs/promises.md. The top Makefile includes this file.

PROMISES_DIR = $(TARGET_DIR)/promises
PROMISES = $(PROMISES_DIR)/promises
PROMISES_HEADERS = $(PROMISES_DIR)/prefix/include/decNumber
PROMISES_CFLAGS = -std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -pthread \
	-I$(PROMISES_HEADERS) -Ic-tests/promises -Ic-tests/harness
PROMISES_SOURCES = $(wildcard c-tests/promises/*.c c-tests/promises/extras/*.c) \
	$(addprefix c-tests/harness/,random.c shapes.c support.c traps.c)
PROMISES_OBJECTS = $(PROMISES_SOURCES:c-tests/%.c=$(PROMISES_DIR)/objects/%.o) $(PROMISES_DIR)/objects/functions.o

# Installing gives the headers this build's settings.
$(PROMISES_DIR)/functions.c: c-tests/promises/functions.py $(wildcard include/*.h) | $(LIBRARY) $(ARCHIVE)
	@scripts/install-tools.sh valgrind
	@scripts/install.sh install $(VERSION) $(TARGET_DIR) $(PROMISES_DIR)/prefix lib "" >/dev/null
	@$(PYTHON) $< include/*.h > $@

$(PROMISES_DIR)/objects/functions.o: $(PROMISES_DIR)/functions.c c-tests/promises/function.h
	@mkdir -p $(@D)
	@$(CC) $(PROMISES_CFLAGS) -O0 -c -o $@ $<

$(PROMISES_DIR)/objects/%.o: c-tests/%.c $(PROMISES_DIR)/functions.c $(wildcard c-tests/*/*.h c-tests/*/*/*.h)
	@mkdir -p $(@D)
	@$(CC) $(PROMISES_CFLAGS) -c -o $@ $<

# Binding at load time keeps the dynamic linker's own stack out of the measurements.
$(PROMISES): $(PROMISES_OBJECTS) | $(LIBRARY)
	@$(CC) -pthread -o $@ $^ -L$(dir $(LIBRARY)) -lrdecimal -lm -Wl,-z,now

test-programs: $(PROMISES)

.PHONY: promises promises-valgrind promises-cost promises-machine-code promises-selftest

SEED ?= 1
CHECKS ?= threads bounds contexts no-allocation out-of-memory huge stack traps integers doubles text bid float-math
WITH_LIBRARY = LD_LIBRARY_PATH=$(dir $(LIBRARY))

promises: $(LIBRARY) $(PROMISES)
	@$(WITH_LIBRARY) $(PROMISES) "$(SEED)" "$(or $(PERCENT),100)" $(CHECKS)

promises-valgrind: $(LIBRARY) $(PROMISES)
	@$(WITH_LIBRARY) valgrind --quiet --error-exitcode=1 --partial-loads-ok=no --leak-check=full \
		$(PROMISES) "$(SEED)" "$(or $(PERCENT),2)" bounds out-of-memory

promises-cost: export CALLGRIND_FILE = $(PROMISES_DIR)/callgrind
promises-cost: $(LIBRARY) $(PROMISES)
	@$(WITH_LIBRARY) valgrind --quiet --tool=callgrind --callgrind-out-file=$(CALLGRIND_FILE) $(PROMISES) 1 100 cost

promises-machine-code: $(LIBRARY)
	@$(PYTHON) c-tests/promises/machine_code.py $(LIBRARY)

$(PROMISES_DIR)/faults.so: c-tests/promises/selftest/faults.c $(PROMISES)
	@$(CC) $(PROMISES_CFLAGS) -shared -fPIC -o $@ $< -ldl

promises-selftest: $(LIBRARY) $(PROMISES_DIR)/faults.so
	@$(WITH_LIBRARY) c-tests/promises/selftest/run.sh $(PROMISES) $(PROMISES_DIR)/faults.so

.PHONY: fuzz coverage mutants promises-soak

FUZZ_DIR = $(TARGET_DIR)/fuzz
FUZZER = $(FUZZ_DIR)/fuzzer
FUZZ_LIBRARY = $(FUZZ_DIR)/debug/librdecimal.a
LIBFUZZER ?= /usr/lib/llvm-19/lib/libFuzzer.a
FUZZ_TARGETS ?= parsers decoders operations elementary

# The development profile has overflow checks and debug assertions.
$(FUZZ_LIBRARY): FORCE
	@$(CARGO) rustc --quiet --locked --lib --crate-type staticlib --target-dir $(FUZZ_DIR) \
		--config profile.dev.debug=false --config profile.dev.incremental=false -- -C passes=sancov-module \
		$(addprefix -C llvm-args=-sanitizer-coverage-,level=3 inline-8bit-counters pc-table trace-compares)

$(FUZZER): $(wildcard fuzz/*.[ch]) $(filter-out %/main.o %/random.o,$(PROMISES_OBJECTS)) $(FUZZ_LIBRARY)
	@[ -f $(LIBFUZZER) ] || scripts/install-tools.sh g++ libfuzzer-19-dev
	@$(CC) $(PROMISES_CFLAGS) -o $@ $(filter-out %.h,$^) $(LIBFUZZER) -lstdc++ -lm -ldl

fuzz: $(FUZZER)
	@fuzz/run.sh $(FUZZER) $(or $(SECONDS_EACH),300) $(FUZZ_TARGETS)

coverage:
	@scripts/install-tools.sh llvm-19
	@$(PYTHON) scripts/line_coverage.py

mutants:
	@$(PYTHON) scripts/mutants.py

soak: promises-soak

promises-soak:
	@$(MAKE) promises PERCENT=1000
	@$(MAKE) promises-valgrind PERCENT=20
	PROPTEST_CASES=500000 PROPTEST_RNG_SEED=$(SEED) $(CARGO) test --locked -- tests::operations tests::numerals tests::codecs
	@$(MAKE) fuzz
	@$(MAKE) coverage
	@$(MAKE) mutants

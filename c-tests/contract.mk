# The checks of docs/contract.md. The top Makefile includes this file.

CONTRACT_DIR = $(TARGET_DIR)/contract
CONTRACT = $(CONTRACT_DIR)/contract
CONTRACT_HEADERS = $(CONTRACT_DIR)/prefix/include/decNumber
CONTRACT_CFLAGS = -std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -pthread \
	-I$(CONTRACT_HEADERS) -Ic-tests/contract -Ic-tests/harness
CONTRACT_SOURCES = $(wildcard c-tests/contract/*.c c-tests/contract/extras/*.c) \
	$(addprefix c-tests/harness/,random.c shapes.c support.c traps.c)
CONTRACT_OBJECTS = $(CONTRACT_SOURCES:c-tests/%.c=$(CONTRACT_DIR)/objects/%.o) $(CONTRACT_DIR)/objects/functions.o

# Installing gives the headers this build's settings.
$(CONTRACT_DIR)/functions.c: c-tests/contract/functions.py $(wildcard include/*.h) | $(LIBRARY) $(ARCHIVE)
	@scripts/install-tools.sh valgrind
	@scripts/install.sh install $(VERSION) $(TARGET_DIR) $(CONTRACT_DIR)/prefix lib "" >/dev/null
	@$(PYTHON) $< include/*.h > $@

$(CONTRACT_DIR)/objects/functions.o: $(CONTRACT_DIR)/functions.c c-tests/contract/function.h
	@mkdir -p $(@D)
	@$(CC) $(CONTRACT_CFLAGS) -O0 -c -o $@ $<

$(CONTRACT_DIR)/objects/%.o: c-tests/%.c $(CONTRACT_DIR)/functions.c $(wildcard c-tests/*/*.h c-tests/*/*/*.h)
	@mkdir -p $(@D)
	@$(CC) $(CONTRACT_CFLAGS) -c -o $@ $<

# Binding at load time keeps the dynamic linker's own stack out of the measurements.
$(CONTRACT): $(CONTRACT_OBJECTS) | $(LIBRARY)
	@$(CC) -pthread -o $@ $^ -L$(dir $(LIBRARY)) -lrdecimal -lm -Wl,-z,now

test-programs: $(CONTRACT)

.PHONY: contract contract-valgrind contract-cost contract-machine-code contract-selftest

SEED ?= 1
CHECKS ?= threads bounds contexts no-allocation out-of-memory huge stack traps integers doubles text bid float-math
WITH_LIBRARY = LD_LIBRARY_PATH=$(dir $(LIBRARY))

contract: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) $(CONTRACT) "$(SEED)" "$(or $(PERCENT),100)" $(CHECKS)

contract-valgrind: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) valgrind --quiet --error-exitcode=1 --partial-loads-ok=no --leak-check=full \
		$(CONTRACT) "$(SEED)" "$(or $(PERCENT),2)" bounds out-of-memory

contract-cost: export CALLGRIND_FILE = $(CONTRACT_DIR)/callgrind
contract-cost: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) valgrind --quiet --tool=callgrind --callgrind-out-file=$(CALLGRIND_FILE) $(CONTRACT) 1 100 cost

contract-machine-code: $(LIBRARY)
	@$(PYTHON) c-tests/contract/machine_code.py $(LIBRARY)

$(CONTRACT_DIR)/faults.so: c-tests/contract/selftest/faults.c $(CONTRACT)
	@$(CC) $(CONTRACT_CFLAGS) -shared -fPIC -o $@ $< -ldl

contract-selftest: $(LIBRARY) $(CONTRACT_DIR)/faults.so
	@$(WITH_LIBRARY) c-tests/contract/selftest/run.sh $(CONTRACT) $(CONTRACT_DIR)/faults.so

.PHONY: fuzz coverage mutants contract-soak

FUZZ_DIR = $(TARGET_DIR)/fuzz
FUZZER = $(FUZZ_DIR)/fuzzer
FUZZ_LIBRARY = $(FUZZ_DIR)/debug/librdecimal.a
LIBFUZZER ?= /usr/lib/llvm-19/lib/libFuzzer.a
FUZZ_TARGETS ?= parsers decoders operations elementary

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

coverage:
	@scripts/install-tools.sh llvm-19
	@$(PYTHON) scripts/line_coverage.py

mutants:
	@$(PYTHON) scripts/mutants.py

soak: contract-soak

contract-soak:
	@$(MAKE) contract PERCENT=1000
	@$(MAKE) contract-valgrind PERCENT=20
	PROPTEST_CASES=500000 PROPTEST_RNG_SEED=$(SEED) $(CARGO) test --locked --features capi --lib -- tests::operations tests::numerals tests::codecs
	@$(MAKE) fuzz
	@$(MAKE) coverage
	@$(MAKE) mutants

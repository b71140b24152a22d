# The checks of docs/contract.md.

CONTRACT_DIR = $(TARGET_DIR)/contract
CONTRACT = $(CONTRACT_DIR)/contract
CONTRACT_HEADERS = $(CONTRACT_DIR)/prefix/include/decNumber
CONTRACT_CFLAGS = -std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -pthread \
	-I$(CONTRACT_HEADERS) -Ic-tests/contract -Ic-tests/harness -Ic-tests/common
CONTRACT_SOURCES = $(wildcard c-tests/common/*.c c-tests/contract/*.c c-tests/contract/extras/*.c) c-tests/harness/shapes.c
CONTRACT_INCLUDES = $(CONTRACT_HEADERS)/rdecimalConfig.h $(wildcard c-tests/*/*.h c-tests/*/*/*.h)
GENERATED_OBJECTS = $(addprefix $(CONTRACT_DIR)/objects/,catalogue.o invokers.o)
CONTRACT_OBJECTS = $(CONTRACT_SOURCES:c-tests/%.c=$(CONTRACT_DIR)/objects/%.o) $(GENERATED_OBJECTS)

# Installing gives the headers this build's settings.
$(CONTRACT_HEADERS)/rdecimalConfig.h: $(wildcard include/*.h include/*/*.h) | $(LIBRARY) $(ARCHIVE)
	@scripts/install-tools.sh valgrind
	@scripts/install.sh install $(VERSION) $(TARGET_DIR) $(CONTRACT_DIR)/prefix lib "" >/dev/null

$(HARNESS_DIR)/invokers.c $(HARNESS_DIR)/recorders.c: c-tests/common/catalogue.py $(wildcard include/*.h)
	@mkdir -p $(@D)
	@$(PYTHON) $< $(basename $(@F)) include/*.h > $@

$(GENERATED_OBJECTS): $(CONTRACT_DIR)/objects/%.o: $(HARNESS_DIR)/%.c $(CONTRACT_INCLUDES)
	@mkdir -p $(@D)
	@$(CC) $(CONTRACT_CFLAGS) -O0 -c -o $@ $<

$(CONTRACT_DIR)/objects/%.o: c-tests/%.c $(CONTRACT_INCLUDES)
	@mkdir -p $(@D)
	@$(CC) $(CONTRACT_CFLAGS) -c -o $@ $<

# Binding at load time keeps the dynamic linker's own stack out of the measurements.
$(CONTRACT): $(CONTRACT_OBJECTS) | $(LIBRARY)
	@$(CC) -pthread -o $@ $^ -L$(dir $(LIBRARY)) -lrdecimal -lm -Wl,-z,now

# scripts/tests/test_contract_checks.py preloads this.
FAULTS = $(CONTRACT_DIR)/faults.so

$(FAULTS): c-tests/fixtures/faulty_add.c c-tests/fixtures/faulty_extensions.c $(CONTRACT_INCLUDES)
	@$(CC) $(CONTRACT_CFLAGS) -shared -fPIC -o $@ $(filter %.c,$^) -ldl -lm

# AddressSanitizer, and the standard library's checks of each unsafe call's preconditions. Integers wrap, as in a release.
SANITIZED_LIBRARY = $(TARGET_DIR)/sanitized/release/librdecimal.a
SANITIZED_CONTRACT = $(TARGET_DIR)/sanitized/contract
build_sanitized = RUSTC_BOOTSTRAP=rdecimal $(CARGO) rustc --quiet --locked --package rdecimal-capi --crate-type staticlib \
	--release $(addprefix --config profile.release.,opt-level=1 lto=false codegen-units=4) --target-dir $(1) -- \
	-Zsanitizer=address -Zexternal-clangrt -Cunsafe-allow-abi-mismatch=sanitizer -Zub-checks=yes
# Nothing unwinds, but without link-time optimisation `core` names this function of `std`.
LINK_SANITIZED = clang-19 $(CONTRACT_CFLAGS) -fsanitize=address -Wl,--defsym=rust_eh_personality=0

$(SANITIZED_LIBRARY): FORCE
	@$(call build_sanitized,$(TARGET_DIR)/sanitized)

$(SANITIZED_CONTRACT): $(CONTRACT_OBJECTS) $(SANITIZED_LIBRARY)
	@scripts/install-tools.sh clang-19 libclang-rt-19-dev
	@$(LINK_SANITIZED) -o $@ $^ -lm

.PHONY: contract contract-valgrind contract-sanitized contract-cost

CHECKS ?= threads bounds malformed contexts null-context binary-state no-allocation out-of-memory huge stack traps \
	integers doubles floats states group-sums text bid float-math
WITH_LIBRARY = LD_LIBRARY_PATH=$(dir $(LIBRARY))

contract contract-valgrind contract-sanitized: export CONTRACT_FUNCTIONS = $(FUNCTIONS)
contract: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) $(CONTRACT) "$(SEED)" "$(or $(PERCENT),100)" $(CHECKS)

contract-valgrind: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) valgrind --quiet --error-exitcode=1 --partial-loads-ok=no --leak-check=full \
		$(CONTRACT) "$(SEED)" "$(or $(PERCENT),2)" bounds out-of-memory

contract-sanitized: $(SANITIZED_CONTRACT)
	@$(SANITIZED_CONTRACT) "$(SEED)" "$(or $(PERCENT),20)" bounds malformed contexts null-context out-of-memory states

contract-cost: export CALLGRIND_FILE = $(CONTRACT_DIR)/callgrind
contract-cost: $(LIBRARY) $(CONTRACT)
	@$(WITH_LIBRARY) valgrind --quiet --tool=callgrind --callgrind-out-file=$(CALLGRIND_FILE) $(CONTRACT) 1 100 cost

# The checks that run rdecimal beside decNumber. The top Makefile includes this file; docs/testing.md describes it.

HARNESS_DIR = $(TARGET_DIR)/c-tests
HARNESS = $(HARNESS_DIR)/harness
REFERENCE = $(HARNESS_DIR)/reference.so
BOTH_LIBRARIES = --ours $(LIBRARY) --reference $(REFERENCE) $(if $(TIMEOUT),--timeout $(TIMEOUT))
BUILD_C_TESTS = $(CARGO) run --quiet --locked --profile tools --package rdecimal-c-tests --target-dir target/c-tests-builder --

$(REFERENCE): c-tests/src/main.rs
	@echo "Building decNumber 3.68 in $(HARNESS_DIR)"
	@$(BUILD_C_TESTS) reference $(HARNESS_DIR) 1

$(HARNESS): $(REFERENCE) $(wildcard c-tests/harness/*)
	@$(BUILD_C_TESTS) harness $(HARNESS_DIR)

.PHONY: dectest link-subset-libraries harness-selftest diff exhaustive exhaustive-long api-diff exports hard-cases
.PHONY: harness-soak

DECTEST_FILES = $(or $(FILES),$(HARNESS_DIR)/decTest/testall.decTest $(wildcard c-tests/cases/*.decTest))
SUBSET_LINKS = $(HARNESS_DIR)/subset

dectest: $(LIBRARY) $(HARNESS)
	@if $(HARNESS) needs-subset $(DECTEST_FILES); then \
		$(MAKE) link-subset-libraries DECSUBSET=1 SUBSET_LINKS=$(SUBSET_LINKS) || exit; \
		subset="--subset-ours $(SUBSET_LINKS)/ours.so --subset-reference $(SUBSET_LINKS)/reference.so"; \
	fi; \
	$(HARNESS) dectest $(BOTH_LIBRARIES) $$subset --except "$(EXCEPT)" $(DECTEST_FILES)

# Only a make that has DECSUBSET=1 knows where that build's libraries are.
link-subset-libraries: $(LIBRARY) $(REFERENCE)
	@mkdir -p $(SUBSET_LINKS)
	@ln -sf $(abspath $(LIBRARY)) $(SUBSET_LINKS)/ours.so
	@ln -sf $(abspath $(REFERENCE)) $(SUBSET_LINKS)/reference.so

SEED ?= 1
RUN_PYTHON = PYTHONPATH=c-tests $(PYTHON)

# $(call generated,COMMAND,COUNT): the user's COUNT wins over the second argument.
generated = $(HARNESS) $(1) $(BOTH_LIBRARIES) --seed "$(SEED)" --count "$(or $(COUNT),$(2))" \
	$(if $(filter all,$(JUDGE)),--judge-all) --oracle "$(RUN_PYTHON) -m oracle --save $(HARNESS_DIR)/$@.decTest"

diff: $(LIBRARY) $(HARNESS)
	@$(call generated,diff,100000)

exhaustive: $(LIBRARY) $(HARNESS)
	@$(call generated,exhaustive,2000)

# Enough for every pair of operands at precision 1, and every single operand at precisions 2 and 3.
exhaustive-long: $(LIBRARY) $(HARNESS)
	@$(call generated,exhaustive,280000)

api-diff: $(LIBRARY) $(HARNESS)
	@$(call generated,api-diff,200000)

exports: $(LIBRARY) $(HARNESS)
	@$(PYTHON) c-tests/exports.py $(LIBRARY) $(HARNESS_DIR) "$(SYMBOL_PREFIX)"

hard-cases: $(LIBRARY) $(HARNESS)
	@$(RUN_PYTHON) -m oracle.hard_cases "$(SEED)" "$(or $(COUNT),3000)" > $(HARNESS_DIR)/$@.decTest
	@$(HARNESS) dectest $(BOTH_LIBRARIES) --only-failures $(HARNESS_DIR)/$@.decTest

soak: harness-soak

harness-soak:
	$(MAKE) diff COUNT=5000000 JUDGE=all
	$(MAKE) diff COUNT=1000000 DECSUBSET=1
	$(MAKE) api-diff COUNT=2000000
	$(MAKE) hard-cases COUNT=100000
	$(MAKE) exhaustive-long

harness-selftest: $(HARNESS)
	@$(RUN_PYTHON) c-tests/selftest.py $(HARNESS_DIR)

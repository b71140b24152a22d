# The checks that run rdecimal beside decNumber. The top Makefile includes this file; docs/testing.md describes it.

CARGO ?= cargo
PYTHON ?= python3
TARGET_DIR ?= target$(if $(filter 1,$(DECSUBSET)),/subset)
LIBRARY ?= $(TARGET_DIR)/release/librdecimal.so

HARNESS_DIR = $(TARGET_DIR)/c-tests
HARNESS = $(HARNESS_DIR)/harness
REFERENCE = $(HARNESS_DIR)/reference.so
BOTH_LIBRARIES = --ours $(LIBRARY) --reference $(REFERENCE) $(if $(TIMEOUT),--timeout $(TIMEOUT))
BUILD_C_TESTS = $(CARGO) run --quiet --package rdecimal-c-tests --target-dir target/c-tests-builder \
	--config profile.dev.opt-level=0 --

$(REFERENCE): c-tests/src/main.rs
	@echo "Building decNumber 3.68 in $(HARNESS_DIR)"
	@$(BUILD_C_TESTS) reference $(HARNESS_DIR) 1

$(HARNESS): $(REFERENCE) $(wildcard c-tests/harness/*)
	@$(BUILD_C_TESTS) harness $(HARNESS_DIR)

.PHONY: dectest link-subset-libraries harness-selftest

DECTEST_FILES = $(or $(FILES),$(HARNESS_DIR)/decTest/testall.decTest $(wildcard c-tests/cases/*.decTest))
SUBSET_LINKS = $(HARNESS_DIR)/subset

dectest: $(LIBRARY) $(HARNESS)
	@if $(HARNESS) needs-subset $(DECTEST_FILES); then \
		$(MAKE) --no-print-directory -f $(firstword $(MAKEFILE_LIST)) link-subset-libraries \
			DECSUBSET=1 SUBSET_LINKS=$(SUBSET_LINKS) || exit; \
		subset="--subset-ours $(SUBSET_LINKS)/ours.so --subset-reference $(SUBSET_LINKS)/reference.so"; \
	fi; \
	$(HARNESS) dectest $(BOTH_LIBRARIES) $$subset --except "$(EXCEPT)" $(DECTEST_FILES)

# Only a make that has DECSUBSET=1 knows where that build's libraries are.
link-subset-libraries: $(LIBRARY) $(REFERENCE)
	@mkdir -p $(SUBSET_LINKS)
	@ln -sf $(abspath $(LIBRARY)) $(SUBSET_LINKS)/ours.so
	@ln -sf $(abspath $(REFERENCE)) $(SUBSET_LINKS)/reference.so

harness-selftest: $(HARNESS)
	@$(PYTHON) c-tests/selftest.py $(HARNESS_DIR)

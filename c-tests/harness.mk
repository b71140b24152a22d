# The checks that run rdecimal beside decNumber. docs/testing.md describes them.

HARNESS = $(HARNESS_DIR)/harness
REFERENCE = $(HARNESS_DIR)/reference.so
BOTH_LIBRARIES = --ours $(LIBRARY) --reference $(REFERENCE) $(if $(TIMEOUT),--timeout $(TIMEOUT))

$(REFERENCE): c-tests/src/main.rs
	@echo "Building decNumber 3.68 in $(HARNESS_DIR)"
	@$(BUILD_C_TESTS) reference $(HARNESS_DIR) 1

$(CATALOGUE): c-tests/common/catalogue.py $(wildcard include/*.h)
	@mkdir -p $(@D)
	@$(PYTHON) $< table include/*.h > $@

$(HARNESS): $(REFERENCE) $(CATALOGUE) $(wildcard c-tests/common/*.[ch] c-tests/harness/*)
	@$(BUILD_C_TESTS) harness $(HARNESS_DIR)

.PHONY: dectest link-subset-libraries diff exhaustive api-diff bid-diff hard-cases

DECTEST_FILES = $(or $(FILES),$(HARNESS_DIR)/decTest/testall.decTest $(wildcard c-tests/cases/*.decTest))
# The three cases keep decDouble's and decQuad's sign for a zero from Plus and Minus, which is not the specification's.
IN_BID = --bid --only-failures --except "$(EXCEPT) dd40601 dd40602 dq40604"
SUBSET_LINKS = $(HARNESS_DIR)/subset
# `make --dry-run` would run the whole recipe if it named $(MAKE) itself.
LINK_SUBSET = $(MAKE) link-subset-libraries DECSUBSET=1 SUBSET_LINKS=$(SUBSET_LINKS)

dectest: $(LIBRARY) $(HARNESS)
	@if $(HARNESS) needs-subset $(DECTEST_FILES); then \
		$(LINK_SUBSET) || exit; \
		subset="--subset-ours $(SUBSET_LINKS)/ours.so --subset-reference $(SUBSET_LINKS)/reference.so"; \
	fi; \
	$(HARNESS) dectest $(BOTH_LIBRARIES) $$subset --except "$(EXCEPT)" $(if $(filter 1,$(BID)),$(IN_BID)) $(DECTEST_FILES)

# Only a make that has DECSUBSET=1 knows where that build's libraries are.
link-subset-libraries: $(LIBRARY) $(REFERENCE)
	@mkdir -p $(SUBSET_LINKS)
	@ln -sf $(abspath $(LIBRARY)) $(SUBSET_LINKS)/ours.so
	@ln -sf $(abspath $(REFERENCE)) $(SUBSET_LINKS)/reference.so

RUN_PYTHON = PYTHONPATH=c-tests $(PYTHON)

# $(call generated,COMMAND,COUNT,ORACLE'S OPTIONS): the user's COUNT wins over the second argument.
generated = $(HARNESS) $(1) $(BOTH_LIBRARIES) --seed "$(SEED)" --count "$(or $(COUNT),$(2))" \
	$(if $(filter all,$(JUDGE)),--judge-all) --oracle "$(RUN_PYTHON) -m oracle $(3) --save $(HARNESS_DIR)/$@.decTest"

diff: $(LIBRARY) $(HARNESS)
	@$(call generated,diff,100000)

exhaustive: $(LIBRARY) $(HARNESS)
	@$(call generated,exhaustive,2000)

api-diff: $(LIBRARY) $(HARNESS)
	@$(call generated,api-diff,200000)

bid-diff: $(LIBRARY) $(HARNESS)
	@$(call generated,bid-diff,200000,--bid)

hard-cases: $(LIBRARY) $(HARNESS)
	@$(RUN_PYTHON) -m oracle.hard_cases "$(SEED)" "$(or $(COUNT),3000)" > $(HARNESS_DIR)/$@.decTest
	@$(HARNESS) dectest $(BOTH_LIBRARIES) --only-failures $(HARNESS_DIR)/$@.decTest

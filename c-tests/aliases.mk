# Former names of targets and variables, which keep working. scripts/tests/test_makefile.py checks each.

.PHONY: race race-report promises promises-valgrind promises-cost promises-machine-code promises-selftest
.PHONY: exports harness-selftest exhaustive-long harness-soak promises-soak

race: bench
race-report: bench-report
promises: contract
promises-valgrind: contract-valgrind
promises-cost: contract-cost

promises-machine-code:
	@$(PYTHON_TESTS) tests.test_machine_code

promises-selftest:
	@$(PYTHON_TESTS) tests.test_contract_checks

harness-selftest:
	@$(PYTHON_TESTS) tests.test_harness

exports: tools
	@$(PYTHON_TESTS) tests.test_interface -k export

exhaustive-long:
	@$(MAKE) exhaustive COUNT=$(or $(COUNT),$(EXHAUSTIVE_LONG))

harness-soak:
	$(SOAK_HARNESS)

promises-soak:
	$(SOAK_CONTRACT)

test: override ONLY := $(subst promises,contract,$(ONLY))

# $(call renamed,FORMER,PRESENT): the former name can be read, and set on the command line.
renamed = $(eval $(if $(filter command,$(origin $(1))),override $(2) = $$($(1)),$(1) = $$($(2))))

$(foreach end,_DIR _HEADERS _CFLAGS _SOURCES _OBJECTS,$(call renamed,PROMISES$(end),CONTRACT$(end)))
$(call renamed,PROMISES,CONTRACT)
$(call renamed,RACE,TIMER)
$(call renamed,RUN_RACE,RUN_BENCH)

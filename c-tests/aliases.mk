# Former names of targets, which keep working. scripts/tests/test_makefile.py checks that each resolves.

.PHONY: race race-report promises promises-valgrind promises-cost promises-machine-code promises-selftest promises-soak

race: bench
race-report: bench-report
promises: contract
promises-valgrind: contract-valgrind
promises-cost: contract-cost
promises-machine-code: contract-machine-code
promises-selftest: contract-selftest
promises-soak: contract-soak

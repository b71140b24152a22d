# The benchmark of docs/performance.md. The top Makefile includes this file.

TIMER = $(TARGET_DIR)/bench/timer
MPDECIMAL = target/bench/mpdecimal
RUN_BENCH = $(PYTHON) bench/run.py $(TIMER) $(abspath $(LIBRARY) $(TIMED_REFERENCE))

.PHONY: bench bench-report

# decNumber is timed at the compiler's highest level of optimisation, which the checks do not wait for.
TIMED_REFERENCE = $(HARNESS_DIR)/timed/reference.so

$(TIMED_REFERENCE): c-tests/src/main.rs
	@$(BUILD_C_TESTS) reference $(@D) 3

$(MPDECIMAL)/libmpdec.a: bench/mpdecimal.sh
	@$< $(@D)

$(TIMER): $(wildcard bench/*.[ch]) c-tests/harness/random.c c-tests/harness/support.c $(MPDECIMAL)/libmpdec.a $(TIMED_REFERENCE)
	@scripts/install-tools.sh libintelrdfpmath-dev libmpfr-dev
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -DDECDPUN=$(or $(DECDPUN),3) -Ic-tests/harness \
		-isystem $(MPDECIMAL) -isystem $(dir $(TIMED_REFERENCE))decnumber -o $@ $(filter %.c %.a,$^) \
		-lbidgcc000 -lmpfr -lgmp -lm -ldl

bench: $(LIBRARY) $(TIMER)
	@$(RUN_BENCH) --only "$(ONLY)"

bench-report: $(LIBRARY) $(TIMER)
	@$(RUN_BENCH) --report docs

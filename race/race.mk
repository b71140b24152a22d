# The benchmark of docs/performance.md. The top Makefile includes this file.

RACE = $(TARGET_DIR)/race/timer
MPDECIMAL = target/race/mpdecimal
RUN_RACE = $(PYTHON) race/run.py $(RACE) $(abspath $(LIBRARY) $(TIMED_REFERENCE))

.PHONY: race race-report

$(MPDECIMAL)/libmpdec.a: race/mpdecimal.sh
	@$< $(@D)

$(RACE): $(wildcard race/*.[ch]) c-tests/harness/random.c c-tests/harness/support.c $(MPDECIMAL)/libmpdec.a $(TIMED_REFERENCE)
	@scripts/install-tools.sh libintelrdfpmath-dev libmpfr-dev
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -DDECDPUN=$(or $(DECDPUN),3) -Ic-tests/harness \
		-isystem $(MPDECIMAL) -isystem $(dir $(TIMED_REFERENCE))decnumber -o $@ $(filter %.c %.a,$^) \
		-lbidgcc000 -lmpfr -lgmp -lm -ldl

race: $(LIBRARY) $(RACE)
	@$(RUN_RACE) --only "$(ONLY)"

race-report: $(LIBRARY) $(RACE)
	@$(RUN_RACE) --report docs

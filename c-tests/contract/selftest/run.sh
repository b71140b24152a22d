#!/bin/sh
# Usage: run.sh CONTRACT FAULTS_LIBRARY
#
# Shows that the checks can fail: each must name the function that has been given a fault.
set -u

passed=0 failed=0
while read -r check fault; do
    if ! report=$(FAULT=$fault LD_PRELOAD=$2 "$1" 1 20 "$check" 2>&1) && echo "$report" | grep -q '^FAIL decNumberAdd('; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAIL the check $check misses the fault $fault"
    fi
done <<END
bounds reads-past-the-end
bounds writes-past-the-end
bounds writes-to-an-operand
bounds writes-before-reading
contexts trusts-the-context
no-allocation holds-memory
out-of-memory hides-a-refusal
stack deep-stack
threads shares-state
traps holds-memory
END
echo "$passed passed, $failed failed"
[ $failed = 0 ]

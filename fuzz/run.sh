#!/bin/sh
# Usage: run.sh FUZZER SECONDS TARGET...
#
# Runs the targets one after another. Each keeps its corpus, its log and any failing input beside FUZZER. A target
# that needs another build has its own program, FUZZER-TARGET.
set -u

usual_fuzzer=$1 seconds=$2
shift 2
passed=0 failed=0
for target; do
    fuzzer=$usual_fuzzer-$target
    [ -x "$fuzzer" ] || fuzzer=$usual_fuzzer
    files=$(dirname "$fuzzer")/$target
    mkdir -p "$files"
    if FUZZ_TARGET=$target "$fuzzer" -max_total_time="$seconds" -timeout=30 -max_len=1024 -len_control=20 \
        -artifact_prefix="$files-" "$files" >/dev/null 2>"$files.log"; then
        passed=$((passed + 1))
        echo "$target: $(grep DONE "$files.log")"
    else
        failed=$((failed + 1))
        tail -n 30 "$files.log"
        echo "FAIL $target. To see the call: FUZZ_TARGET=$target FUZZ_SHOW=1 $fuzzer INPUT"
    fi
done
echo "$passed passed, $failed failed"
[ $failed = 0 ]

#!/bin/sh
# Runs the cmocka programs given, shows what failed and ends with the totals.
passed=0
failed=0
for program in "$@"; do
    output=$(CMOCKA_MESSAGE_OUTPUT=stdout "$program" 2>&1)
    status=$?
    good=$(printf '%s\n' "$output" | grep -ac '^\[       OK \]')
    started=$(printf '%s\n' "$output" | grep -ac '^\[ RUN      \]')
    bad=$((started - good))
    # A crash or a leak report outside any test is a failure too.
    if [ "$status" -ne 0 ] && [ "$bad" -eq 0 ]; then
        bad=1
    fi
    if [ "$bad" -eq 0 ]; then
        echo "ok    ${program##*/} ($good)"
    else
        echo "FAIL  ${program##*/}"
        printf '%s\n' "$output" | grep -av -e '^\[       OK \]' -e '^\[ RUN      \]'
    fi
    passed=$((passed + good))
    failed=$((failed + bad))
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]

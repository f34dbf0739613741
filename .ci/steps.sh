# shellcheck shell=bash
# Runs the steps of .ci/run and adds up what the test runners report.

# In files, since steps in the background add to them too.
results=$(mktemp -d)
touch "$results"/{counts,failures,summary}
trap 'rm -r "$results"' EXIT

without_colours() {
  sed -E $'s/\x1b\\[[0-9;]*[A-Za-z]//g'
}

# Reads a step's output, and prints three sums from the closing lines of vitest and Playwright.
count_tests() {
  without_colours | sed -E 's/^[^ ]+:[^ ]+: //' |
    grep -aE '^ +(Tests +[0-9].*\([0-9]+\)|[0-9]+ (passed \(.*\)|failed|flaky|skipped|interrupted|did not run))$' |
    grep -oE '[0-9]+ [a-z]+' |
    awk '$2 ~ /passed|expected/ { passed += $1 }
         $2 ~ /failed|flaky|interrupted/ { failed += $1 }
         $2 ~ /skipped|todo|did/ { skipped += $1 }
         END { print passed + 0, failed + 0, skipped + 0 }'
}

# Reads a step's output, and prints a line for each failure: its name and its error's first two lines, between tabs.
# That includes those of a run inside a test, whose output is that test's error.
list_failures() {
  without_colours | awk '
    # Turbo mixes the lines of its tasks, and labels each.
    { task = match($0, /^[^ ]+:[^ ]+: /) ? substr($0, 1, RLENGTH) : ""; $0 = substr($0, length(task) + 1) }
    { isName = /^ FAIL  |^  [0-9]+\) .* › |⎯ (Unhandled (Rejection|Error)|Uncaught Exception) ⎯/ }
    { gsub(/⎯|─/, ""); $1 = $1 }
    length > 240 { $0 = substr($0, 1, 240); sub(/ [^ ]*$/, " …") }
    isName { failures[++count] = task $0; latest[task] = count; wanted[task] = 2; next }
    $0 != "" && wanted[task]-- > 0 { failures[latest[task]] = failures[latest[task]] "\t" $0 }
    END { for (i = 1; i <= count; i++) print failures[i] }'
}

# `step COMMAND...` runs it. If it fails with no failed test to show for it, it counts as one.
step() {
  local log status started=$SECONDS passed failed skipped verdict=ok
  log=$(mktemp "$results/log.XXXXXX")
  printf '\n=== %s\n' "$*"
  "$@" < /dev/null 2>&1 | tee "$log"
  status=${PIPESTATUS[0]}

  read -r passed failed skipped < <(count_tests < "$log")
  if ((status != 0 && failed == 0)); then failed=1; fi
  if ((failed > 0)); then
    verdict=FAILED
    list_failures < "$log" >> "$results/failures"
  fi
  echo "$passed $failed $skipped" >> "$results/counts"
  printf '%-6s %4d s  %s\n' "$verdict" $((SECONDS - started)) "$*" >> "$results/summary"
  return "$status"
}

# `in_background FUNCTION` runs its steps beside those that follow. Their output waits for `wait_for_background`.
in_background() {
  # Without a trap, Ctrl-C would not reach it.
  (trap 'exit 130' INT; "$1") > "$results/background" 2>&1 &
  background=$!
}

wait_for_background() {
  wait "$background"
  local status=$?
  cat "$results/background"
  # Above 128, a signal ended it, and so some of its steps never ran.
  if ((status > 128)); then step false "The steps in the background were killed."; fi
}

# The failures come last and are few, since a viewer may show only the end of the log.
finish() {
  local passed failed skipped
  read -r passed failed skipped < <(awk '{ a += $1; b += $2; c += $3 } END { print a, b, c }' "$results/counts")
  printf '\n'
  awk 'NR <= 5 { gsub(/\t/, "\n    "); print }
       END { if (NR > 5) print "and " NR - 5 " more"; if (NR) print "" }' "$results/failures"
  cat "$results/summary"
  printf '%11d s  in all\n' "$SECONDS"
  printf '\n%d passed, %d failed' "$passed" "$failed"
  if ((skipped > 0)); then printf ', %d skipped' "$skipped"; fi
  printf '\n'
  exit $((failed > 0))
}

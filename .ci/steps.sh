# shellcheck shell=bash
# Runs the steps of .ci/run and adds up what the test runners report.

passed=0 failed=0 skipped=0
summary=()

# Reads a step's output, and prints three sums from the closing lines of vitest and Playwright.
count_tests() {
  sed -E $'s/\x1b\\[[0-9;]*[A-Za-z]//g; s/^[^ ]+:[^ ]+: //' |
    grep -aE '^ +(Tests +[0-9].*\([0-9]+\)|[0-9]+ (passed \(.*\)|failed|flaky|skipped|interrupted|did not run))$' |
    grep -oE '[0-9]+ [a-z]+' |
    awk '$2 ~ /passed|expected/ { passed += $1 }
         $2 ~ /failed|flaky|interrupted/ { failed += $1 }
         $2 ~ /skipped|todo|did/ { skipped += $1 }
         END { print passed + 0, failed + 0, skipped + 0 }'
}

# `step COMMAND...` runs it. If it fails with no failed test to show for it, it counts as one.
step() {
  local log status started=$SECONDS step_passed step_failed step_skipped
  log=$(mktemp)
  printf '\n=== %s\n' "$*"
  "$@" < /dev/null 2>&1 | tee "$log"
  status=${PIPESTATUS[0]}

  read -r step_passed step_failed step_skipped < <(count_tests < "$log")
  rm "$log"
  if ((status != 0 && step_failed == 0)); then step_failed=1; fi
  ((passed += step_passed, failed += step_failed, skipped += step_skipped))

  local verdict=ok
  if ((step_failed > 0)); then verdict=FAILED; fi
  summary+=("$(printf '%-6s %4d s  %s' "$verdict" $((SECONDS - started)) "$*")")
  return "$status"
}

finish() {
  printf '\n'
  printf '%s\n' "${summary[@]}"
  printf '\n%d passed, %d failed' "$passed" "$failed"
  if ((skipped > 0)); then printf ', %d skipped' "$skipped"; fi
  printf '\n'
  exit $((failed > 0))
}

import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ROOT } from "./local/command.ts";

/** Runs commands the way .ci/run does. `say TEXT CODE` prints the text, and ends with the code. */
function run(commands: string) {
  const script = `source .ci/steps.sh; say() { echo "$1"; return "$2"; }; ${commands}; finish`;
  return spawnSync("bash", ["-uc", script], { cwd: ROOT, encoding: "utf8" });
}

const lastLine = (stdout: string) => stdout.trim().split("\n").at(-1);

function runSteps(...steps: [text: string, code: number][]) {
  const { status, stdout } = run(steps.map(([text, code]) => `step say '${text}' ${code}`).join(";"));
  return { status, lastLine: lastLine(stdout) };
}

/** What stands between the output of a step and the summary. */
function failuresListed(lines: string[], code = 1) {
  const { stdout } = run(`check() { say '${lines.join("\n")}\nThe end' ${code}; }; step check`);
  return stdout.match(/The end\n(.*?)^(ok|FAILED) /ms)?.[1].trim();
}

describe.skipIf(process.platform === "win32")("the closing line of CI", () => {
  test("adds up vitest and Playwright, with or without turbo's labels and colours", () => {
    const result = runSteps(
      [
        "@repo/api:test:  Test Files  2 passed (2)\n@repo/api:test:       Tests  19 passed | 1 expected fail | 1 skipped (21)",
        0,
      ],
      ["\x1b[2m      Tests \x1b[22m \x1b[32m3 passed\x1b[39m (3)", 0],
      ["@repo/e2e:test:e2e:   100 passed (1.2m)", 0],
      ["Checked 9 files, of which 9 passed", 0],
    );

    expect(result).toEqual({ status: 0, lastLine: "123 passed, 0 failed, 1 skipped" });
  });

  test("counts failed and flaky tests, and goes on to the next step", () => {
    const result = runSteps(["      Tests  2 failed | 5 passed (7)", 1], ["  1 flaky\n  4 passed (9s)", 0]);

    expect(result).toEqual({ status: 1, lastLine: "9 passed, 3 failed" });
  });

  test("counts a step that fails outside any test", () => {
    expect(runSteps(["      Tests  5 passed (5)", 1])).toEqual({ status: 1, lastLine: "5 passed, 1 failed" });
  });
});

describe.skipIf(process.platform === "win32")("the failures above the summary", () => {
  test("include those of a run inside a test, whose tasks print at once", () => {
    const listed = failuresListed([
      " FAIL  projects.test.ts > a project > passes its tests",
      "Error: + pnpm test",
      "$ turbo run test",
      "@repo/api:test: \x1b[41m FAIL \x1b[49m users.test.ts > a name is kept",
      "@repo/web:test:  ✓ page.test.tsx (3 tests)",
      "@repo/api:test: AssertionError: expected 1 to be 2",
      "@repo/api:test: ",
      "@repo/api:test:  ❯ users.test.ts:4:2",
      "@repo/api:test:       3| const name = 1;",
      "@repo/web:test: ⎯⎯⎯⎯ Unhandled Rejection ⎯⎯⎯⎯⎯",
      "@repo/web:test: Error: closed",
    ]);

    expect(listed?.split("\n")).toEqual([
      "FAIL projects.test.ts > a project > passes its tests",
      "    Error: + pnpm test",
      "    $ turbo run test",
      "@repo/api:test: FAIL users.test.ts > a name is kept",
      "    AssertionError: expected 1 to be 2",
      "    ❯ users.test.ts:4:2",
      "@repo/web:test: Unhandled Rejection",
      "    Error: closed",
    ]);
  });

  test("include Playwright's, and are bounded in number and width", () => {
    const error = `    Error: ${"long ".repeat(1000)}`;
    const lines = [1, 2, 3, 4, 5, 6, 7].flatMap((n) => [`  ${n}) a.spec.ts:1:1 › it works ───`, "", error]);

    expect(failuresListed(lines)).toMatch(
      /^(\d\) a.spec.ts:1:1 › it works\n {4}Error: .{200,240}…\n){5}and 2 more$/,
    );
  });

  test("leave out what a step that passed has printed", () => {
    expect(failuresListed([" FAIL  on-purpose.test.ts > it fails", "Error: as expected"], 0)).toBe("");
  });
});

describe.skipIf(process.platform === "win32")("steps in the background", () => {
  test("run beside the others, print in one piece and are counted", () => {
    // Neither end of a pipe opens without the other.
    const { status, stdout } = run(`mkfifo "$results/pipe"
      talk() { echo before; echo beside > "$results/pipe"; echo after; }
      listen() { cat "$results/pipe"; }
      others() { step talk; step say "      Tests  2 failed | 5 passed (7)" 1; step true; }
      in_background others; step listen; wait_for_background`);

    expect(stdout).toContain("=== listen\nbeside\n\n=== talk\nbefore\nafter\n");
    expect([status, lastLine(stdout)]).toEqual([1, "5 passed, 2 failed"]);
  });

  test("fail the run if they are killed", () => {
    const { status, stdout } = run(
      `die() { sh -c 'kill -KILL $PPID'; true; }; in_background die; wait_for_background`,
    );

    expect([status, lastLine(stdout)]).toEqual([1, "0 passed, 1 failed"]);
  });
});

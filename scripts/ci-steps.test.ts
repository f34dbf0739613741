import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ROOT } from "./local/command.ts";

/** Runs steps that each print a text and end with a code, the way .ci/run does. */
function runSteps(...steps: [text: string, code: number][]) {
  const lines = steps.map(([text, code]) => `step say '${text}' ${code}`);
  const script = `source .ci/steps.sh; say() { echo "$1"; return "$2"; }; ${lines.join(";")}; finish`;
  const { status, stdout } = spawnSync("bash", ["-uc", script], { cwd: ROOT, encoding: "utf8" });
  return { status, lastLine: stdout.trim().split("\n").at(-1) };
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

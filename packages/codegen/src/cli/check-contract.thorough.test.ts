import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "baseline-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "baseline.json");
  const script = join(import.meta.dirname, "check-contract.ts");

  return {
    path,
    check: (...args: string[]) =>
      spawnSync(process.execPath, [script, "--baseline", path, ...args], { encoding: "utf8" }),
    editBaseline(edit: (baseline: { schemas: object; routes: object[] }) => void) {
      const baseline = JSON.parse(readFileSync(path, "utf8"));
      edit(baseline);
      writeFileSync(path, JSON.stringify(baseline));
    },
  };
}

test("a break fails the check until --update accepts it", () => {
  const { check, editBaseline } = setUp();
  check("--update");
  editBaseline(({ schemas }) => Object.assign(schemas.User.properties, { shoeSize: { type: "integer" } }));

  expect(check()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("- User.shoeSize was removed."),
  });
  expect(check("--update").status).toBe(0);
  expect(check()).toMatchObject({ status: 0, stdout: "The contract breaks no existing client.\n" });
});

test("an addition passes, with a reminder that the baseline does not protect it yet", () => {
  const { check, editBaseline } = setUp();
  check("--update");
  editBaseline(({ routes }) => routes.pop());

  expect(check()).toMatchObject({ status: 0, stdout: expect.stringContaining("It has additions") });
});

test("a missing or damaged baseline fails, with the way out", () => {
  const { check, path } = setUp();

  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("Create it with") });
  writeFileSync(path, "<<<<<<< HEAD");
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("Restore it from git") });
});

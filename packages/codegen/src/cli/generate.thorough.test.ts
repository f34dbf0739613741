import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "generated "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function generate(out: string, ...args: string[]) {
  const script = join(import.meta.dirname, "generate.ts");
  return spawnSync(process.execPath, [script, "--out", out, ...args], { cwd: out, encoding: "utf8" });
}

function contentsOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((file) => join(file.parentPath, file.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path, "utf8")]),
  );
}

test("two runs write the same bytes, with no path of this machine in them", () => {
  const [first, second] = [temporaryFolder(), temporaryFolder()];

  expect(generate(first, "--lang", "swift")).toMatchObject({ status: 0, stderr: "" });
  generate(second, "--lang", "swift");

  const files = contentsOf(first);
  expect(contentsOf(second)).toEqual(files);
  expect(Object.values(files).join()).not.toContain(join(import.meta.dirname, "../../.."));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      "openapi.json",
      "asyncapi.json",
      "schema.json",
      "typescript/dist/index.d.ts",
      "python/pyproject.toml", // part: python
      "dart/models.dart",
      "models/swift/models.swift",
    ]),
  );
});

test("a later run removes its own stale files, and keeps everyone else's", () => {
  const out = temporaryFolder();
  writeFileSync(join(out, "notes.txt"), "mine");
  writeFileSync(join(out, "stale.json"), "{}");
  writeFileSync(join(out, ".generated.json"), '["stale.json"]');

  generate(out, "--only", "dart");
  generate(out, "--only", "documents");

  expect(readdirSync(out)).toEqual([
    ".generated.json",
    "asyncapi.json",
    "dart",
    "notes.txt",
    "openapi.json",
    "schema.json",
  ]);
  expect(readdirSync(join(out, "dart"))).toEqual(["lib", "models.dart", "pubspec.yaml"]);
});

test.each([
  [["--lang", "cobol"], 'quicktype has no language "cobol". It has '],
  [["--only", "toString"], 'There is no output "toString". Choose from documents, '],
  [["--url", "localhost:4000"], "--url must be an address like"],
  [["--only", "documents"], "openapi.json was not generated. Move it, or choose another --out."],
])("%j is refused with nothing written", (args, message) => {
  const out = temporaryFolder();
  writeFileSync(join(out, "openapi.json"), "mine");

  expect(generate(out, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(contentsOf(out)).toEqual({ "openapi.json": "mine" });
});

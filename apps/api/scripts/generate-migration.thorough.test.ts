import { spawnSync } from "node:child_process";
import { cpSync, mkdtempDisposableSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempDisposableSync(join(tmpdir(), "generate-"));
afterAll(folder.remove);
const at = (...path) => join(folder.path, ...path);
symlinkSync(join(import.meta.dirname, "../node_modules"), at("node_modules"), "junction");
writeFileSync(
  at("drizzle.config.json"),
  '{ "dialect": "postgresql", "schema": "tables.ts", "out": "migrations" }',
);

function generate(columns, ...flags) {
  const source = `import { pgTable, text } from "drizzle-orm/pg-core"; export const notes = pgTable("notes", { ${columns} });`;
  writeFileSync(at("tables.ts"), source);
  const script = join(import.meta.dirname, "generate-migration.ts");
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...flags], {
    cwd: folder.path,
    encoding: "utf8",
  });
  const files = readdirSync(at("migrations")).filter((name) => name.endsWith(".sql"));
  return { status, output: stdout + stderr, files };
}

// In order: each builds on the migrations before it.
test("writes a migration under the given name, and then has nothing to write", () => {
  expect(generate("title: text()", "--name", "notes")).toMatchObject({
    status: 0,
    files: ["0000_notes.sql"],
  });
  expect(generate("title: text()")).toMatchObject({
    status: 0,
    output: expect.stringContaining("No schema changes"),
  });
});

test("a rename with no terminal fails, with the way out", () => {
  const result = generate("heading: text()");

  expect(result).toMatchObject({ status: 1, files: ["0000_notes.sql"] });
  expect(result.output).toMatch(/renamed.*in a terminal.*--custom/s);
  expect(result.output).not.toContain("isTTY");
});

test("fails when drizzle-kit gives up on a table, or on two branches' migrations", () => {
  expect(generate("title: txet()")).toMatchObject({
    status: 1,
    output: expect.stringContaining("txet is not defined"),
  });

  cpSync(at("migrations/meta/0000_snapshot.json"), at("migrations/meta/0001_snapshot.json"));
  expect(generate("title: text()")).toMatchObject({
    status: 1,
    output: expect.stringContaining("collision"),
  });
});

import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

// A project writes its own migration from the tables, so it would never get a statement that was written by hand.
test("the template's migrations hold only what db:generate writes", () => {
  const statements = globSync(join(import.meta.dirname, "../../../../apps/api/migrations/*.sql"))
    .flatMap((file) => readFileSync(file, "utf8").replace(/--.*/g, "").split(";"))
    .map((statement) => statement.trim())
    .filter(Boolean);
  // The API installs this extension itself, wherever an index needs it.
  const generated =
    /^(CREATE|ALTER|DROP) (TABLE|TYPE|(UNIQUE )?INDEX) |^CREATE EXTENSION IF NOT EXISTS pg_trgm$/;

  expect(statements.length).toBeGreaterThan(0);
  expect(statements.filter((statement) => !generated.test(statement))).toEqual([]);
});

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { migrationsDir } from "../paths.ts";
import { readMigrations } from "./migration-files.ts";

const migrations = readMigrations(migrationsDir);
const wayOut = "Two branches have each added a migration. See 'Merging migrations' in docs/api.md";

test("this project's migrations are all in the journal, in the order of their times", async () => {
  const files = (await readdir(migrationsDir)).filter((name) => name.endsWith(".sql"));
  expect(migrations.map(({ name }) => name).sort(), wayOut).toEqual(files.sort());

  const early = migrations.filter(({ writtenAt }, index) => writtenAt <= migrations[index - 1]?.writtenAt);
  expect(
    early.map(({ name }) => name),
    wayOut,
  ).toEqual([]);
});

test("each was made from the one before", async () => {
  const meta = join(migrationsDir, "meta");
  const names = (await readdir(meta)).filter((name) => name.endsWith("_snapshot.json")).sort();
  const snapshots = await Promise.all(
    names.map((name) => readFile(join(meta, name), "utf8").then(JSON.parse)),
  );

  const forks = names.filter((_, index) => index > 0 && snapshots[index].prevId !== snapshots[index - 1].id);
  expect(forks, wayOut).toEqual([]);
});

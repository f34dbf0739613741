import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";

export type Migration = { name: string; writtenAt: number; hash: string; statements: string[] };

/** A row of drizzle's own table. */
export type AppliedMigration = Pick<Migration, "writtenAt" | "hash">;

/** In the journal's order. */
export function readMigrations(folder: string): Migration[] {
  const journal: { entries: { tag: string }[] } = JSON.parse(
    readFileSync(join(folder, "meta", "_journal.json"), "utf8"),
  );
  return readMigrationFiles({ migrationsFolder: folder }).map(({ folderMillis, hash, sql }, index) => ({
    name: `${journal.entries[index]?.tag}.sql`,
    writtenAt: folderMillis,
    hash,
    statements: sql,
  }));
}

/**
 * Each applied row accounts for one migration: the one of its time or, since mending a merge can change
 * that, one with its text. drizzle's own migrator skips all that is older than the newest row.
 */
export function findPending(migrations: Migration[], applied: AppliedMigration[]): Migration[] {
  const unmatched = new Set(applied);
  const without = (list: Migration[], key: keyof AppliedMigration): Migration[] =>
    list.filter((migration) => {
      const row = unmatched.values().find((row) => row[key] === migration[key]);
      return !(row && unmatched.delete(row));
    });
  return without(without(migrations, "writtenAt"), "hash");
}

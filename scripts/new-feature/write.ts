import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../local/command.ts";
import type { Plan } from "./plan.ts";

const MIGRATIONS = "apps/api/migrations";

/** Writes the files and their migration, and returns the migration's path. */
export function writeFeature(root: string, { name, added, edited }: Plan): string {
  const created: string[] = [];
  for (const [file, text] of added) {
    const target = path.join(root, file);
    created.push(mkdirSync(path.dirname(target), { recursive: true }) ?? target);
    writeFileSync(target, text);
  }

  let migration: string;
  try {
    // Before the feature is registered: that restarts a running API, which then finds the migration.
    migration = generateMigration(root, name.replaceAll("-", "_"));
  } catch (error) {
    for (const target of created) rmSync(target, { recursive: true, force: true });
    throw error;
  }

  for (const [file, text] of edited) writeFileSync(path.join(root, file), text);
  const files = [...added.keys(), ...edited.keys()];
  const biome = path.join(root, "node_modules/@biomejs/biome/bin/biome");
  spawnSync(process.execPath, [biome, "check", "--write", ...files], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
  return migration;
}

function generateMigration(root: string, table: string): string {
  const before = readdirSync(path.join(root, MIGRATIONS));
  const { stdout, stderr } = spawnSync(process.execPath, ["--run", "db:generate", "--", "--name", table], {
    cwd: path.join(root, "apps/api"),
    encoding: "utf8",
  });
  const file = readdirSync(path.join(root, MIGRATIONS)).find((candidate) => !before.includes(candidate));
  if (file) return `${MIGRATIONS}/${file}`;
  throw new UserError(
    `${stdout}${stderr}\nNo migration could be generated, so nothing was added. Get pnpm db:generate to work first.`,
  );
}

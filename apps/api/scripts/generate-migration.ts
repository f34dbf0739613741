// `pnpm db:generate`. Runs drizzle-kit with the same flags, but fails when it gives up, which it does with code 0.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const drizzleKit = join(dirname(createRequire(import.meta.url).resolve("drizzle-kit")), "bin.cjs");
const flags = process.argv.slice(2);
const command = [drizzleKit, "generate", ...flags];

const needsTerminal = `No migration was written. A column, table or type has gone and another has come, so drizzle-kit has to ask
whether it was renamed, and there is no terminal to ask in.

Run \`pnpm db:generate\` in a terminal, with nothing piped in or out. Without one, go in steps that need no question:
  1. Add the new one, keep the old one, and run \`pnpm db:generate\`.
  2. To keep its data, run \`pnpm db:generate --custom\` and write the SQL that copies it.
  3. Remove the old one, and run \`pnpm db:generate\`.`;

const gaveUp =
  "No migration was written. Mend what drizzle-kit reports above, and run `pnpm db:generate` again.";

const countMigrations = (): number =>
  existsSync("migrations") ? readdirSync("migrations").filter((name) => name.endsWith(".sql")).length : 0;

/** Returns what went wrong, if anything did. */
function generate(): string | undefined {
  // Only its output tells success from failure, and it asks nothing while that is being read.
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  if (stderr.includes("require a TTY")) return generateWithQuestions();

  process.stdout.write(stdout);
  process.stderr.write(stderr);
  const isDone = /No schema changes|Your SQL migration file|^Usage:/m.test(stdout);
  return status === 0 && isDone ? undefined : gaveUp;
}

function generateWithQuestions(): string | undefined {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return needsTerminal;
  const before = countMigrations();
  spawnSync(process.execPath, command, { stdio: "inherit" });
  return countMigrations() > before ? undefined : gaveUp;
}

const problem = generate();
if (problem) {
  console.error(`\n${problem}\n`);
  process.exitCode = 1;
}

import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempDisposableSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { UserError } from "../local/command.ts";
import type { Plan } from "./plan.ts";

const MIGRATIONS = "apps/api/migrations";

/** Writes the files and their migration, and says what it did. If that fails, it puts everything back. */
export function writeFeature(root: string, { name, added, edited }: Plan): string {
  const undo: (() => void)[] = [];
  const problemBefore = findClientProblem(root);
  let migration: string;
  try {
    for (const [file, text] of [...added, ...edited]) undo.push(write(path.join(root, file), text));
    // A template imports whatever any of its fields may need.
    biome(root, "lint", "--write", "--unsafe", "--only=correctness/noUnusedImports", ...added.keys());
    biome(root, "check", "--write", ...added.keys(), ...edited.keys());
    const problem = !problemBefore && findClientProblem(root);
    if (problem)
      throw new UserError(`pnpm generate would stop, so nothing was added. Choose another name.\n${problem}`);
    migration = generateMigration(root, name.replaceAll("-", "_"));
  } catch (error) {
    for (const step of undo.toReversed()) step();
    throw error;
  }

  const list = (files: Iterable<string>): string => [...files].map((file) => `  ${file}`).join("\n");
  return `Added:\n${list([...added.keys(), migration])}\n\nRegistered in:\n${list(edited.keys())}`;
}

/** Returns the function that undoes it. */
function write(target: string, text: string): () => void {
  const before = existsSync(target) ? readFileSync(target) : undefined;
  const created = mkdirSync(path.dirname(target), { recursive: true }) ?? target;
  writeFileSync(target, text);
  return () => (before ? writeFileSync(target, before) : rmSync(created, { recursive: true, force: true }));
}

function biome(root: string, ...args: string[]): void {
  const program = path.join(root, "node_modules/@biomejs/biome/bin/biome");
  // It goes on if this fails: `pnpm lint` says what is left.
  spawnSync(process.execPath, [program, ...args], { cwd: root });
}

/** Why `pnpm generate` would stop, as it does at a name that another language has a use for. */
function findClientProblem(root: string): string | undefined {
  using out = mkdtempDisposableSync(path.join(tmpdir(), "generated-"));
  const args = ["--run", "generate", "--", "--out", out.path, "--only", "documents", "--only", "dart"];
  args.push("--only", "python"); // part: python
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? undefined : stderr.trim();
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

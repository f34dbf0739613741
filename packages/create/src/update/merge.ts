import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asAuthor, git, gitPaths, gitSucceeds } from "../programs.ts";
import { owns } from "../remove-part.ts";
import { mergeJson } from "./merge-json.ts";
import { mergeLists } from "./merge-lists.ts";
import { commitMoves, mendMovedImports } from "./moves.ts";
import type { Plan } from "./plan.ts";
import { commitTree } from "./trees.ts";

/** A project's databases have run its own migrations, and its clients rely on its own contract. */
const alwaysOurs = ["apps/api/migrations", "packages/codegen/contract-baseline.json"];

const lockfile = "pnpm-lock.yaml";

/** Leaves the merge in the checkout, not yet committed. Returns the paths whose conflicts only a person can resolve. */
export function mergeTemplate(root: string, { older, newer, deletedParts }: Plan): string[] {
  const settings = [
    "merge.conflictStyle=diff3",
    "merge.directoryRenames=true",
    "merge.renameLimit=0",
  ].flatMap((one) => ["-c", one]);
  const merge = (...args: string[]): string =>
    git(root, ...asAuthor(root), ...settings, "merge", "--no-ff", "--no-verify", ...args);

  refuseToOverwrite(root, newer.tree);
  if (!gitSucceeds(root, "merge-base", "--is-ancestor", older, "HEAD")) {
    merge(
      "--strategy=ours",
      "--allow-unrelated-histories",
      "-m",
      "Record which template the project has",
      older,
    );
  }
  const start = git(root, "rev-parse", "HEAD");
  const moved = commitMoves(root, older, newer.tree);
  if (moved) merge("-m", "Move edited files to where the newer template has them", moved);

  try {
    merge("--no-commit", commitTree(root, newer.tree, newer.subject, moved ?? older));
  } catch (error) {
    // Otherwise it has only met conflicts.
    if (!gitSucceeds(root, "rev-parse", "--verify", "MERGE_HEAD")) throw error;
  }

  // The template's lockfile has the versions that it was tested with, but lacks any package that the owner has added.
  const ours = gitSucceeds(root, "diff", "--quiet", older, "HEAD", "--", lockfile)
    ? alwaysOurs
    : [...alwaysOurs, lockfile];
  for (const path of ours.filter((path) => git(root, "diff", "--name-only", "HEAD", "--", path))) {
    git(root, "restore", "--source=HEAD", "--staged", "--worktree", "--", path);
  }

  for (const path of gitPaths(root, "diff", "--cached", "--name-only", "--no-renames", "--diff-filter=A")) {
    if (deletedParts.some((part) => owns(part, path))) git(root, "rm", "--quiet", "--force", "--", path);
  }
  const conflicts = gitPaths(root, "diff", "--name-only", "--diff-filter=U").filter(
    (path) => !resolve(root, path),
  );
  const mended = [...mendMovedImports(root, start, "HEAD"), ...mendMovedImports(root, "HEAD")];
  // `git merge --abort` cannot undo what is not staged.
  for (const path of mended.filter((path) => !conflicts.includes(path))) git(root, "add", "--", path);
  return conflicts;
}

/** A merge replaces an ignored file without a word. */
function refuseToOverwrite(root: string, newer: string): void {
  const added = gitPaths(root, "diff", "--name-only", "--no-renames", "--diff-filter=A", "HEAD", newer);
  const inTheWay = added.filter((path) => statSync(join(root, path), { throwIfNoEntry: false })?.isFile());
  if (inTheWay.length > 0)
    throw new Error(
      `These would be overwritten, and git ignores them. Move them first: ${inTheWay.join(", ")}`,
    );
}

/** Resolves a conflict that needs no judgement, and returns whether it did. */
function resolve(root: string, path: string): boolean {
  const file = join(root, path);
  const [older, ours, newer] = [1, 2, 3].map((stage) =>
    gitSucceeds(root, "cat-file", "-e", `:${stage}:${path}`)
      ? git(root, "show", `:${stage}:${path}`)
      : undefined,
  );
  if (ours === undefined && older !== undefined) {
    console.log(`  ${path} stays deleted`);
    git(root, "rm", "--quiet", "--force", "--", path);
    return true;
  }
  if (!older || !ours || !newer || !existsSync(file)) return false;

  const marked = readFileSync(file, "utf8");
  const merged = /(^|\/)package\.json$/.test(path)
    ? (mergeJson(older, ours, newer) ?? marked)
    : mergeLists(path, marked);
  // Also a file that is not text, which has no marks.
  if (merged === marked) return false;
  writeFileSync(file, merged);
  if (/^<{7} /m.test(merged)) return false;
  git(root, "add", "--", path);
  return true;
}

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { git, gitPaths, gitSucceeds } from "../programs.ts";
import { commitTree, editTree } from "./trees.ts";

/**
 * Git cannot see that a file has moved if a re-export stays in its place. So where the owner has edited such a file,
 * a commit that only moves it comes first, and takes the edit along.
 */
export function commitMoves(root: string, older: string, newer: string): string | undefined {
  const search = ["-l", "-e", "^// Moved\\. ", newer, "--", "apps"];
  const reExports = gitSucceeds(root, "grep", ...search)
    ? gitPaths(root, "grep", ...search).map((hit) => hit.slice(newer.length + 1))
    : [];
  const edited = gitPaths(root, "diff", "--name-only", "--diff-filter=M", older, "HEAD").filter((path) =>
    reExports.includes(path),
  );
  if (edited.length === 0) return undefined;

  const withoutThem = editTree(
    root,
    newer,
    edited.map((path) => ({ path })),
  );
  const renames = git(root, "diff-tree", "-r", "-M", "-l0", "--diff-filter=R", older, withoutThem);
  const entries = [...renames.matchAll(/^:(\d+) \d+ (\w+) \w+ R\d+\t(.+)\t(.+)$/gm)].flatMap(
    ([, mode, blob, from = "", to = ""]) =>
      edited.includes(from) ? [{ path: from }, { path: to, mode, blob }] : [],
  );
  return entries.length > 0
    ? commitTree(root, editTree(root, older, entries), "Move files", older)
    : undefined;
}

/**
 * The owner's imports in a file that has moved still start from its old folder. `range` is as for `git diff`.
 * Returns the files that it has changed.
 */
export function mendMovedImports(root: string, ...range: string[]): string[] {
  const renames = git(root, "diff", "--name-status", "-M", "-l0", "--diff-filter=R", ...range);
  const changed: string[] = [];

  for (const [, from = "", to = ""] of renames.matchAll(/^R\d+\t(.+)\t(.+\.tsx?)$/gm)) {
    if (!existsSync(join(root, to))) continue;
    const code = readFileSync(join(root, to), "utf8");
    const mended = code.replace(/(?<=(?:from |import |import\()")\.[^"]+/g, (source) => {
      const target = posix.join(from, "..", source);
      if (existsSync(join(root, to, "..", source)) || !existsSync(join(root, target))) return source;
      return posix.relative(posix.dirname(to), target).replace(/^(?!\.\.\/)/, "./");
    });
    if (mended === code) continue;
    writeFileSync(join(root, to), mended);
    changed.push(to);
  }
  return changed;
}

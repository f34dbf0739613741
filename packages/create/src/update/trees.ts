import { mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { asAuthor, git, gitWith } from "../programs.ts";

// Makes git's trees and commits without touching any checkout.

export function commitTree(root: string, tree: string, subject: string, parent?: string): string {
  return git(root, ...asAuthor(root), "commit-tree", tree, "-m", subject, ...(parent ? ["-p", parent] : []));
}

/** An entry with no `blob` deletes its path. */
export function editTree(
  root: string,
  tree: string,
  entries: { path: string; mode?: string; blob?: string }[],
): string {
  using folder = mkdtempDisposableSync(join(tmpdir(), "index-"));
  const options = { cwd: root, env: { ...process.env, GIT_INDEX_FILE: join(folder.path, "index") } };
  const none = "0".repeat(tree.length);
  const input = entries.map(({ path, mode = "0", blob = none }) => `${mode} ${blob}\t${path}\0`).join("");

  gitWith(options, "read-tree", tree);
  gitWith({ ...options, input }, "update-index", "-z", "--index-info");
  return gitWith(options, "write-tree");
}

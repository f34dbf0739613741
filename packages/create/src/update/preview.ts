import { mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { git } from "../programs.ts";
import { mergeTemplate } from "./merge.ts";
import { type Flags, planUpdate } from "./plan.ts";

export const upToDate = "The project is up to date.";

export const list = (items: string[]): string => items.map((item) => `  ${item}`).join("\n");

/** Makes the merge in a copy of the project, and says what came of it. */
export function preview(root: string, template: string, flags: Flags): string {
  using copy = mkdtempDisposableSync(join(tmpdir(), "preview-"));
  const head = git(root, "rev-parse", "HEAD");
  git(root, "clone", "--quiet", "--shared", "--no-checkout", ".", copy.path);
  git(copy.path, "checkout", "--quiet", "--detach", head);
  const plan = planUpdate(copy.path, template, flags);
  if (!plan) return upToDate;

  const conflicts = mergeTemplate(copy.path, plan);
  return [
    "\nThe update would add (A), modify (M), rename (R) or delete (D) these:",
    list(git(copy.path, "diff", "--name-status", head).replace(/^R\d+/gm, "R").split("\n")),
    `${git(copy.path, "diff", "--shortstat", head)}. It would then make the lockfile and a migration.`,
    conflicts.length > 0
      ? `You would have to resolve conflicts in:\n\n${list(conflicts)}`
      : "Nothing conflicts.",
    plan.notes.trim(),
    "Nothing was changed.",
  ].join("\n\n");
}

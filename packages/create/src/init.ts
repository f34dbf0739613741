import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { type Choices, runCommand } from "./command.ts";
import { makeItYours } from "./make-it-yours.ts";
import { commitAll, git, initRepository } from "./programs.ts";
import { toProjectName } from "./rename.ts";

const root = join(import.meta.dirname, "../../..");

await runCommand({
  usage: "pnpm template:init [name] [--blank | --minimal] [--with <part>] [--without <part>] [--yes]",
  question: "What is the project called?",
  defaultTarget: basename(root),
  run: init,
});

function init({ target, ...selection }: Choices): string[] {
  const name = toProjectName(target);
  const isClone = existsSync(join(root, ".git"));
  if (!isClone) {
    initRepository(root);
    commitAll(root, "Download the template");
  }
  // With everything committed, git can undo whatever follows.
  if (git(root, "status", "--porcelain")) {
    throw new Error("This folder has changes that are not committed. Commit or stash them, and try again.");
  }

  try {
    return makeItYours(root, {
      ...selection,
      name,
      templateCommit: isClone ? git(root, "rev-parse", "HEAD") : "unknown",
    });
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    throw new Error(`${reason}\n\nTo start again, run: git reset --hard && git clean -d --force`);
  }
}

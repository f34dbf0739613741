// What `pnpm template:update` hands over to. It runs in a project's root, from a clone of the newer template that is
// inside the project's .git folder and is not installed. That clone is deleted unless the update waits for --continue.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findPnpm, git, gitSucceeds } from "./programs.ts";
import { partFlags } from "./selection.ts";
import { commitResolved, remake, runChecks } from "./update/finish.ts";
import { mergeTemplate } from "./update/merge.ts";
import { type Flags, planUpdate } from "./update/plan.ts";
import { list, preview, upToDate } from "./update/preview.ts";

/** An update that has begun. */
type Progress = {
  branch: string;
  startedFrom: string;
  conflicts: string[];
  notes: string;
  runsTests: boolean;
};

const root = process.cwd();
const template = join(import.meta.dirname, "../../..");
const progressFile = join(template, ".git/progress.json");

try {
  const { values } = parseArgs({
    options: {
      ...partFlags,
      from: { type: "string" },
      "dry-run": { type: "boolean" },
      "no-tests": { type: "boolean" },
      continue: { type: "boolean" },
    },
  });
  if (values.continue && values["dry-run"]) throw new Error("--dry-run does not go with --continue.");
  if (values.continue) console.log(goOn());
  else console.log(values["dry-run"] ? preview(root, template, values) : begin(values, !values["no-tests"]));
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message : error}\n`);
  process.exitCode = 1;
} finally {
  if (!existsSync(progressFile)) rmSync(template, { recursive: true, force: true });
}

function hasBranch(name: string): boolean {
  return gitSucceeds(root, "show-ref", "--verify", `refs/heads/${name}`);
}

function begin(flags: Flags, runsTests: boolean): string {
  const plan = planUpdate(root, template, flags);
  if (!plan) return upToDate;

  const startedFrom = git(root, "branch", "--show-current") || git(root, "rev-parse", "HEAD");
  const name = `template-update-${git(template, "rev-parse", "--short=7", "HEAD")}`;
  let branch = name;
  for (let count = 2; hasBranch(branch); count++) branch = `${name}-${count}`;
  git(root, "switch", "--quiet", "--create", branch);
  console.log(`Merging, on the new branch ${branch}…`);

  let conflicts: string[];
  try {
    conflicts = mergeTemplate(root, plan);
  } catch (error) {
    gitSucceeds(root, "merge", "--abort");
    git(root, "checkout", "--quiet", startedFrom);
    git(root, "branch", "--delete", "--force", branch);
    throw error;
  }
  const progress: Progress = { branch, startedFrom, conflicts, notes: plan.notes, runsTests };
  writeFileSync(progressFile, JSON.stringify(progress));
  if (conflicts.length === 0) return finish(progress);

  console.log(plan.notes);
  throw new Error(`You and the template have changed the same lines in:

${list(conflicts)}

In each, keep what is right between <<<<<<< and >>>>>>>: yours comes first, then the older template's, then the
newer one's. A file with no such marks is one that the template has deleted, or is not text: keep it, or delete it.

Then run:     ${findPnpm(root)} template:update --continue
Or give up:   git merge --abort && git checkout ${startedFrom} && git branch -D ${branch}`);
}

function goOn(): string {
  const progress: Progress | undefined = existsSync(progressFile)
    ? JSON.parse(readFileSync(progressFile, "utf8"))
    : undefined;
  // Whoever gives up deletes the branch.
  if (!progress || !hasBranch(progress.branch))
    throw new Error("No update is waiting to go on. Start one with --from.");
  if (git(root, "branch", "--show-current") !== progress.branch) {
    throw new Error(
      `The update is on the branch ${progress.branch}. Switch to it, or start anew with --from.`,
    );
  }
  const hasMarks = (path: string): boolean =>
    existsSync(path) && /^(<{7}|>{7}) /m.test(readFileSync(path, "utf8"));
  const unresolved = progress.conflicts.filter(hasMarks);
  if (unresolved.length > 0) throw new Error(`These still have a conflict's marks:\n\n${list(unresolved)}`);
  return finish(progress);
}

function finish({ branch, startedFrom, notes, runsTests }: Progress): string {
  commitResolved(root, git(template, "rev-parse", "HEAD"), notes);
  const migration = remake(root);
  rmSync(progressFile);
  const failed = runChecks(root, runsTests);

  console.log(notes);
  if (migration) console.log(`Read ${migration} before you deploy it. No database was touched.\n`);
  const committed = `The update is committed on the branch ${branch}`;
  if (failed.length > 0)
    throw new Error(`${committed}, but these checks fail. Mend them there:\n\n${list(failed)}`);
  return `${committed}, and its checks pass. To take it:\n\n  git checkout ${startedFrom} && git merge ${branch}\n`;
}

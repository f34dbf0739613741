import { mkdtempDisposableSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { allParts, type Part } from "../parts.ts";
import { git, gitSucceeds, shell } from "../programs.ts";
import { kindOf, releaseOf, type TemplateRecord, takeSubject } from "../record.ts";
import { toProjectName } from "../rename.ts";
import { chooseParts, partsIn, type Selection, toSelection } from "../selection.ts";
import { findNotes } from "./notes.ts";
import { commitTree } from "./trees.ts";

/** A snapshot is the template, made into a project of this one's kind and name. The update is the difference of two. */
export type Plan = {
  /** The commit of the snapshot that the project last took. */
  older: string;
  /** The tree of the new one, and the subject for its commit. */
  newer: { tree: string; subject: string };
  /** Those that the owner has deleted by hand. */
  deletedParts: Part[];
  notes: string;
};

export type Flags = Omit<Selection, "kind">;

type Manifest = { name: string; template?: TemplateRecord };

const manifestAt = (root: string, commit: string): Manifest =>
  JSON.parse(git(root, "show", `${commit}:package.json`));

/** It adds objects to the project's repository, and changes nothing else. There is no plan if there is nothing to take. */
export function planUpdate(root: string, template: string, flags: Flags): Plan | undefined {
  const record =
    gitSucceeds(root, "cat-file", "-e", "HEAD:package.json") && manifestAt(root, "HEAD").template;
  if (!record)
    throw new Error('This is not a project made from the template: its package.json has no "template".');

  const kind = kindOf(record);
  const release = releaseOf(record);
  const had = [
    ...partsIn({ ...record, kind }).filter(({ firstRelease = 0 }) => release >= firstRelease),
    ...allParts.filter(({ lastRelease = 0 }) => release <= lastRelease),
  ];
  const parts = chooseParts(had, flags);

  const selection = toSelection(kind, parts);
  const commit = git(template, "rev-parse", "HEAD");
  if (commit === record.commit && isDeepStrictEqual(parts, chooseParts(had, {}))) return undefined;
  if (
    commit !== record.commit &&
    gitSucceeds(template, "merge-base", "--is-ancestor", commit, record.commit)
  ) {
    throw new Error("That template is older than the one which the project has.");
  }

  const older = findOlder(root, template, record);
  console.log("Making the newer template into a project like this one…");
  const newer = takeSnapshot(root, template, "HEAD", manifestAt(root, older).name, selection);

  const has = (commit: string, path: string): boolean =>
    gitSucceeds(root, "cat-file", "-e", `${commit}:${path}`);
  const deletedParts = parts.filter(
    ({ mainFile }) => mainFile && has(older, mainFile) && !has("HEAD", mainFile),
  );
  const kept = parts.filter((part) => !deletedParts.includes(part));
  const notes = findNotes(readFileSync(join(template, "docs/upgrade-notes.md"), "utf8"), release, kept);
  return { older, newer, deletedParts, notes };
}

function findOlder(root: string, template: string, record: TemplateRecord): string {
  const taken =
    git(root, "log", "--topo-order", "--format=%H %s", `--grep=^${takeSubject}`).match(
      new RegExp(`^\\w+(?= ${takeSubject})`, "gm"),
    ) ?? [];
  const isCurrent = (commit: string): boolean =>
    JSON.stringify(manifestAt(root, commit).template) === JSON.stringify(record);
  const current = taken.find(isCurrent);
  if (current) return current;

  // The last update was squashed or rebased, so its snapshot is made again.
  const [latest] = taken;
  if (gitSucceeds(template, "cat-file", "-e", `${record.commit}^{commit}`)) {
    console.log("Making the older template anew, since the history no longer has it…");
    const { name } = manifestAt(root, latest ?? "HEAD");
    const { tree, subject } = takeSnapshot(root, template, record.commit, name, {
      ...record,
      kind: kindOf(record),
    });
    return commitTree(root, tree, subject, latest);
  }
  if (latest) return latest;
  throw new Error(
    `The history has no commit "${takeSubject} …", and this template has no commit ${record.commit}, so nothing shows what has changed. If this is a shallow clone, run: git fetch --unshallow`,
  );
}

/** By the template's own `template:init` at that commit, so it is the same as what a new project got. */
function takeSnapshot(
  root: string,
  template: string,
  commit: string,
  name: string,
  selection: Selection,
): Plan["newer"] {
  using project = mkdtempDisposableSync(join(tmpdir(), "snapshot-"));
  git(template, "clone", "--quiet", "--no-checkout", ".", project.path);
  git(project.path, "checkout", "--quiet", "--detach", commit);

  const flags = [
    ...(selection.kind === "full" ? [] : [`--${selection.kind}`]),
    ...(selection.with ?? []).map((part) => `--with ${part}`),
    ...(selection.without ?? []).map((part) => `--without ${part}`),
  ];
  shell(
    project.path,
    `"${process.execPath}" packages/create/src/init.ts ${toProjectName(name)} --yes ${flags.join(" ")}`,
  );

  // Without the template's history.
  const tree = git(project.path, "rev-parse", "HEAD^{tree}");
  const subject = git(project.path, "log", "-1", "--format=%s");
  git(project.path, "branch", "--force", "snapshot", commitTree(project.path, tree, subject));
  git(root, "fetch", "--quiet", "--no-tags", "--no-write-fetch-head", project.path, "snapshot");
  return { tree, subject };
}

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { introduceProject } from "./own-readme.ts";
import { allParts, board, chat, counter, peopleDirectory } from "./parts.ts";
import { commitAll, findPnpm, shell } from "./programs.ts";
import { pruneDependencies } from "./prune-dependencies.ts";
import { release, type TemplateRecord, takeSubject } from "./record.ts";
import { removeMarkers, removePart, standInsOf } from "./remove-part.ts";
import { rename } from "./rename.ts";
import { partsIn, type Selection, toSelection } from "./selection.ts";
import { excuseSpareParts } from "./spare-parts.ts";
import { editJson, editTexts, readTree, type Tree, writeChanges } from "./tree.ts";

export type Project = Selection & { name: string; templateCommit: string };

/** Turns the template at `root` into a project, and commits it. Returns the commands to run next. */
export function makeItYours(root: string, project: Project): string[] {
  const pnpm = findPnpm(root);
  const lacksExamples = [chat, board, counter, peopleDirectory].some(
    (part) => !partsIn(project).includes(part),
  );
  const template = readTree(root);
  writeChanges(root, template, toProjectTree(template, project));

  console.log("Installing dependencies…");
  shell(root, `${pnpm} install --no-frozen-lockfile`);
  if (lacksExamples) {
    console.log("Writing the first migration and the contract's baseline…");
    for (const stale of ["apps/api/migrations", "apps/web/.next"]) {
      rmSync(join(root, stale), { recursive: true, force: true });
    }
    shell(root, `${pnpm} db:generate --name initial`);
    shell(root, `${pnpm} contract:check --update`);
  }
  excuseSpareParts(root, pnpm);
  shell(root, `${pnpm} format --linter-enabled=false`);
  commitAll(root, `${takeSubject} ${project.templateCommit.slice(0, 12)}`);

  const hasOldTables = lacksExamples && existsSync(join(root, ".data"));
  return [...(hasOldTables ? [`${pnpm} db:reset`] : []), `${pnpm} dev`];
}

export function toProjectTree(template: Tree, { name, templateCommit, ...selection }: Project): Tree {
  const { kind } = selection;
  const parts = partsIn(selection);
  const leftOut = allParts.filter((part) => !parts.includes(part));
  const trimmed = allParts.reduce(
    removeMarkers,
    leftOut.reduce((tree, part) => removePart(tree, part, standInsOf(template, part)), template),
  );
  const record: TemplateRecord = {
    commit: templateCommit,
    release,
    ...toSelection(kind, parts),
    isBlank: kind !== "full",
  };

  const described = editTexts(pruneDependencies(template, trimmed), (text, path) => {
    if (path === "package.json")
      return editJson<object>(text, (manifest) => ({ ...manifest, template: record }));
    return path === "README.md" && kind === "minimal" ? introduceProject(text) : text;
  });
  return rename(described, name);
}

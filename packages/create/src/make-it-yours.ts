import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { introduceProject } from "./own-readme.ts";
import { allParts, type Kind, leftOut } from "./parts.ts";
import { commitAll, findPnpm, shell } from "./programs.ts";
import { pruneDependencies } from "./prune-dependencies.ts";
import { removeMarkers, removePart } from "./remove-part.ts";
import { rename } from "./rename.ts";
import { excuseSpareParts } from "./spare-parts.ts";
import { editJson, editTexts, readTree, type Tree, writeChanges } from "./tree.ts";

export type Project = { name: string; kind: Kind; templateCommit: string };

/** Turns the template at `root` into a project, and commits it. Returns the commands to run next. */
export function makeItYours(root: string, project: Project): string[] {
  const pnpm = findPnpm(root);
  const lacksExamples = project.kind !== "full";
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
    excuseSpareParts(root, pnpm, project.kind);
  }
  shell(root, `${pnpm} format --linter-enabled=false`);
  // docs/template-updates.md finds this commit by its subject.
  commitAll(root, `Take the template at ${project.templateCommit.slice(0, 12)}`);

  const hasOldTables = lacksExamples && existsSync(join(root, ".data"));
  return [...(hasOldTables ? [`${pnpm} db:reset`] : []), `${pnpm} dev`];
}

export function toProjectTree(template: Tree, { name, kind, templateCommit }: Project): Tree {
  const trimmed = allParts.reduce(removeMarkers, leftOut[kind].reduce(removePart, template));
  const record = { template: { commit: templateCommit, kind, isBlank: kind !== "full" } };

  const described = editTexts(pruneDependencies(template, trimmed), (text, path) => {
    if (path === "package.json") return editJson<object>(text, (manifest) => ({ ...manifest, ...record }));
    return path === "README.md" && kind === "minimal" ? introduceProject(text) : text;
  });
  return rename(described, name);
}

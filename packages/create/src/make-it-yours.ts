import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { chat, templateUpkeep } from "./parts.ts";
import { commitAll, findPnpm, shell } from "./programs.ts";
import { pruneDependencies } from "./prune-dependencies.ts";
import { removeMarkers, removePart } from "./remove-part.ts";
import { rename } from "./rename.ts";
import { excuseSpareParts } from "./spare-parts.ts";
import { editJson, editTexts, readTree, type Tree, writeChanges } from "./tree.ts";

export type Project = { name: string; isBlank: boolean; templateCommit: string };

/** Turns the template at `root` into a project, and commits it. Returns the commands to run next. */
export function makeItYours(root: string, project: Project): string[] {
  const pnpm = findPnpm(root);
  const template = readTree(root);
  writeChanges(root, template, toProjectTree(template, project));

  console.log("Installing dependencies…");
  shell(root, `${pnpm} install --no-frozen-lockfile`);
  if (project.isBlank) {
    console.log("Writing the first migration and the contract's baseline…");
    for (const stale of ["apps/api/migrations", "apps/web/.next"]) {
      rmSync(join(root, stale), { recursive: true, force: true });
    }
    shell(root, `${pnpm} db:generate --name initial`);
    shell(root, `${pnpm} contract:check --update`);
    excuseSpareParts(root, pnpm);
  }
  shell(root, `${pnpm} format --linter-enabled=false`);
  // docs/template-updates.md finds this commit by its subject.
  commitAll(root, `Take the template at ${project.templateCommit.slice(0, 12)}`);

  const hasOldTables = project.isBlank && existsSync(join(root, ".data"));
  return [...(hasOldTables ? [`${pnpm} db:reset`] : []), `${pnpm} dev`];
}

export function toProjectTree(template: Tree, { name, isBlank, templateCommit }: Project): Tree {
  const full = removePart(template, templateUpkeep);
  const trimmed = pruneDependencies(template, isBlank ? removePart(full, chat) : removeMarkers(full, chat));
  const record = { template: { commit: templateCommit, isBlank } };

  return editTexts(rename(trimmed, name), (text, path) =>
    path === "package.json" ? editJson<object>(text, (manifest) => ({ ...manifest, ...record })) : text,
  );
}

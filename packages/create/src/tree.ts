import { isUtf8 } from "node:buffer";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { git } from "./programs.ts";

/** A project's files by path, with forward slashes. Text is a string, and anything else a Buffer. */
export type Tree = Map<string, string | Buffer>;

export function readTree(root: string): Tree {
  const paths = git(root, "ls-files", "-z").split("\0");
  return new Map(
    paths
      .filter((path) => path && existsSync(join(root, path)))
      .map((path) => {
        const content = readFileSync(join(root, path));
        return [path, isUtf8(content) ? content.toString() : content];
      }),
  );
}

/** `edit` returns a file's new text, or `undefined` to delete it. */
export function editTexts(tree: Tree, edit: (text: string, path: string) => string | undefined): Tree {
  const edited: Tree = new Map();
  for (const [path, content] of tree) {
    const result = typeof content === "string" ? edit(content, path) : content;
    if (result !== undefined) edited.set(path, result);
  }
  return edited;
}

export function editJson<Value>(text: string, edit: (value: Value) => unknown): string {
  const edited = JSON.stringify(edit(JSON.parse(text)), null, 2);
  return edited === JSON.stringify(JSON.parse(text), null, 2) ? text : `${edited}\n`;
}

export function writeChanges(root: string, before: Tree, after: Tree): void {
  for (const path of before.keys()) {
    if (after.has(path)) continue;
    rmSync(join(root, path), { force: true });
    removeIfEmpty(dirname(join(root, path)));
  }
  for (const [path, content] of after) {
    if (content === before.get(path)) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

const madeByTools = ["node_modules", "dist", ".turbo"];

function removeIfEmpty(folder: string): void {
  if (!readdirSync(folder).every((name) => madeByTools.includes(name))) return;
  rmSync(folder, { recursive: true });
  removeIfEmpty(dirname(folder));
}

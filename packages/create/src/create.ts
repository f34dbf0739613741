#!/usr/bin/env node
// npx runs this on the user's own Node, so all that it imports must work on Node 20.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Choices, runCommand } from "./command.ts";
import { makeItYours } from "./make-it-yours.ts";
import { unpackTemplate } from "./packed-template.ts";
import { git, initRepository } from "./programs.ts";
import { toProjectName } from "./rename.ts";

await runCommand({
  usage: "create-duplex <folder> [--blank | --minimal] [--with <part>] [--without <part>] [--yes]",
  question: "Which folder should the project go in?",
  defaultTarget: "my-app",
  run: create,
});

function create({ target, ...selection }: Choices): string[] {
  const root = resolve(target);
  const name = toProjectName(basename(root));
  if (existsSync(root) && (!statSync(root).isDirectory() || readdirSync(root).length > 0)) {
    throw new Error(`${root} is not an empty folder. Choose another name.`);
  }

  const firstMade = mkdirSync(root, { recursive: true });
  try {
    console.log(`Creating ${name} in ${root}`);
    const templateCommit = unpackTemplate(fileURLToPath(new URL("template.json", import.meta.url)), root);
    initRepository(root);
    git(root, "add", "--all", "--force");
    const next = makeItYours(root, { ...selection, name, templateCommit });
    return root === process.cwd()
      ? next
      : [`cd ${/^[\w./-]+$/.test(target) ? target : `"${target}"`}`, ...next];
  } catch (error) {
    const made = firstMade ? [firstMade] : readdirSync(root).map((entry) => join(root, entry));
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

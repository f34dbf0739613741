// What names a range, or no version, can stop working on a day when nothing here has changed.
import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./local/command.ts";

const read = (file) => readFileSync(path.join(ROOT, file), "utf8");
const findIn = (files, pattern) =>
  globSync(files, { cwd: ROOT }).flatMap((file) => read(file).match(pattern) ?? []);

const typedOrRun = ["*.md", "docs/*.md", ".ci/*", ".github/workflows/*", "docker/**/*.{sh,Dockerfile}"];

test("each command that fetches pnpm names the version in package.json", () => {
  const { packageManager } = JSON.parse(read("package.json"));

  expect(packageManager).toMatch(/^pnpm@\d+\.\d+\.\d+$/);
  expect(findIn(typedOrRun, /\bpnpm@[\w.]*\w/g).filter((named) => named !== packageManager)).toEqual([]);
});

test("each command that fetches another package names its exact version", () => {
  const packages = findIn(
    typedOrRun,
    /(?<=\b(npx|dlx) (--yes )?)\w\S*|(?<=npm install --global .*)\b\w+@\S+/g,
  );

  expect(packages).not.toEqual([]);
  expect(packages.filter((name) => !/@\d+\.\d+\.\d+/.test(name))).toEqual([]);
});

test("the workflows name each action's commit, and the version of each machine and image", () => {
  const named = findIn(".github/{workflows,actions/*}/*", /(?<=^[ -]*(uses|runs-on|image): )[^.\s]\S*/gm);

  expect(named).not.toEqual([]);
  expect(named.filter((name) => !/@[0-9a-f]{40}$|^ubuntu-\d+\.\d+$|:\d+\.\d+\.\d+/.test(name))).toEqual([]);
});

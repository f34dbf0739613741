import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { ROOT } from "../local/command.ts";

const folder = path.join(ROOT, ".github/workflows");
// This build of actionlint is older than the runner, and so does not know its name.
const read = (name: string) =>
  readFileSync(path.join(folder, name), "utf8").replaceAll("ubuntu-24.04", "ubuntu-22.04");

test.each(readdirSync(folder))("actionlint accepts %s", async (name) => {
  const lint = await createLinter();

  expect(lint(read(name), name)).toEqual([]);
});

test("actionlint notices a mistake", async () => {
  const lint = await createLinter();

  expect(lint(read("deploy.yml").replace("github.sha", "github.shah"), "deploy.yml")).not.toEqual([]);
});

test("the Deploy button offers both apps first", () => {
  expect(read("deploy.yml")).toMatch(/options: \[both, .*\n +default: both\n/);
});

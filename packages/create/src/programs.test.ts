import { mkdirSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { commitAll, findPnpm, git } from "./programs.ts";

function makeProject(root, filemode, files) {
  mkdirSync(root);
  git(root, "init");
  git(root, "config", "core.filemode", filemode);
  git(root, "config", "commit.gpgsign", "false");
  git(root, "config", "user.name", "Ada");
  git(root, "config", "user.email", "ada@example.com");
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
}

const runnableIn = (root) => git(root, "ls-tree", "-z", "HEAD").match(/(?<=100755 [^\t]+\t)[^\0]+/g);
const files = {
  run: "#!/bin/sh\n",
  "a café.sh": "#!/usr/bin/env bash\n",
  "notes.md": "Start with\n#!/bin/sh\n",
};

test.each(process.platform === "win32" ? ["false"] : ["false", "true"])(
  "scripts that came with no run bit are committed with one (core.filemode=%s)",
  (filemode) => {
    using folder = mkdtempDisposableSync(join(tmpdir(), "run-bits-"));
    const root = join(folder.path, "app");
    makeProject(root, filemode, files);

    commitAll(root, "First");

    expect(runnableIn(root)).toEqual(["a café.sh", "run"]);
    expect(git(root, "status", "--porcelain")).toBe("");
  },
);

test.skipIf(process.platform === "win32").each([
  ["no", "exit 127", "npx --yes pnpm@12.29.0"],
  ["an older", "echo 9.15.9", "npx --yes pnpm@12.29.0"],
  ["a refusing", "echo ' ERROR  Refusing to run pnpm@12.29.0'; exit 1", "npx --yes pnpm@12.29.0"],
  ["a newer", "echo 13.0.1", "pnpm"],
])("with %s pnpm, a new project is installed by one that works", (_, script, command) => {
  using folder = mkdtempDisposableSync(join(tmpdir(), "pnpm-"));
  writeFileSync(join(folder.path, "package.json"), '{ "packageManager": "pnpm@12.29.0" }');
  writeFileSync(join(folder.path, "pnpm"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv("PATH", folder.path);
  onTestFinished(() => void vi.unstubAllEnvs());

  expect(findPnpm(folder.path)).toBe(command);
});

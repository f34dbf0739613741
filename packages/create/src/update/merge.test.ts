import { mkdirSync, mkdtempDisposableSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { counter } from "../parts.ts";
import { commitAll, git, gitSucceeds } from "../programs.ts";
import { readTree } from "../tree.ts";
import { mergeTemplate } from "./merge.ts";

/** A project that took `older`, and changed `ours`, while the template changed `newer`. `null` deletes a file. */
function setUp({ older, ours, newer, deletedParts = [] }) {
  const folder = mkdtempDisposableSync(join(tmpdir(), "merge-"));
  onTestFinished(folder.remove);
  const root = folder.path;
  git(root, "init");
  git(root, "config", "core.filemode", "false");
  git(root, "config", "commit.gpgsign", "false");

  function commit(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (content === null) rmSync(join(root, path));
      else writeFileSync(join(root, path), content);
    }
    commitAll(root, "A change");
    return git(root, "rev-parse", "HEAD");
  }
  const base = commit(older);
  const tree = git(root, "rev-parse", `${commit(newer)}^{tree}`);
  git(root, "reset", "--hard", base);
  commit(ours);

  const merge = () => mergeTemplate(root, { older: base, newer: { tree, subject: "Newer" }, deletedParts });
  return { root, merge, files: () => Object.fromEntries(readTree(root)) };
}

test("a new script comes with its run bit, also where the disk has none", () => {
  const { root, merge } = setUp({ older: { a: "1" }, ours: { b: "1" }, newer: { run: "#!/bin/sh\n" } });

  expect(merge()).toEqual([]);
  expect(git(root, "ls-files", "--stage", "run")).toMatch(/^100755/);
});

test("the migrations and the baseline stay the project's, and so does a lockfile that it has changed", () => {
  const derived = (text) => ({
    "apps/api/migrations/journal": text,
    "packages/codegen/contract-baseline.json": text,
  });
  const older = { ...derived("older"), "pnpm-lock.yaml": "older" };
  const newer = { ...derived("newer"), "pnpm-lock.yaml": "newer", "apps/api/migrations/theirs.sql": "newer" };

  for (const [ours, lockfile] of [
    [derived("ours"), "newer"],
    [{ ...derived("ours"), "pnpm-lock.yaml": "ours" }, "ours"],
  ]) {
    const { merge, files } = setUp({ older, ours, newer });
    expect(merge()).toEqual([]);
    expect(files()).toEqual({ ...derived("ours"), "pnpm-lock.yaml": lockfile });
  }
});

test("an edit follows its file, although a re-export stays behind", () => {
  const lines = Array.from({ length: 20 }, (_, index) => `export const line${index} = ${index};\n`).join("");
  const reExport = '// Moved. This path stays.\nexport * from "./new.ts";\n';
  const { merge, files } = setUp({
    older: { "apps/old.ts": lines },
    ours: { "apps/old.ts": `${lines}// Ours\n` },
    newer: { "apps/old.ts": reExport, "apps/new.ts": `// Theirs\n${lines}` },
  });

  expect(merge()).toEqual([]);
  expect(files()).toEqual({ "apps/old.ts": reExport, "apps/new.ts": `// Theirs\n${lines}// Ours\n` });
});

test.each([
  ["a re-export", '// Moved. This path stays.\nexport * from "../new/page.ts";\n'],
  ["nothing", null],
])("the owner's import follows a moved file that leaves %s behind", (_, leftBehind) => {
  const lines = Array.from({ length: 20 }, (_, index) => `export const line${index} = ${index};\n`).join("");
  const { root, merge, files } = setUp({
    older: { "apps/old/page.ts": lines, "apps/old/stays.ts": "1" },
    ours: { "apps/old/page.ts": `import { mine } from "./mine.ts";\n${lines}`, "apps/old/mine.ts": "mine" },
    newer: { "apps/old/page.ts": leftBehind, "apps/new/page.ts": lines },
  });

  expect(merge()).toEqual([]);
  expect(files()["apps/new/page.ts"]).toBe(`import { mine } from "../old/mine.ts";\n${lines}`);

  git(root, "merge", "--abort");
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("an example that the owner has deleted does not come back in pieces", () => {
  const { merge, files } = setUp({
    older: { "counter/a.ts": "older", kept: "1" },
    ours: { "counter/a.ts": null },
    newer: { "counter/a.ts": "newer", "counter/b.ts": "brand new", added: "2" },
    deletedParts: [counter],
  });

  expect(merge()).toEqual([]);
  expect(files()).toEqual({ kept: "1", added: "2" });
});

test("the owner's version stays in the checkout where the template has deleted a file, or it is not text", () => {
  const picture = (byte) => Buffer.from([0, 255, byte]);
  const { merge, files } = setUp({
    older: { "gone.ts": "older", "logo.png": picture(1) },
    ours: { "gone.ts": "ours", "logo.png": picture(2) },
    newer: { "gone.ts": null, "logo.png": picture(3) },
  });

  expect(merge()).toEqual(["gone.ts", "logo.png"]);
  expect(files()).toEqual({ "gone.ts": "ours", "logo.png": picture(2) });
});

test("a file that git ignores is never overwritten", () => {
  const { root, merge } = setUp({
    older: { a: "1" },
    ours: { ".gitignore": "secret\n" },
    newer: { secret: "theirs" },
  });
  writeFileSync(join(root, "secret"), "mine");

  expect(merge).toThrow(/overwritten[\s\S]*secret/);
  expect(readFileSync(join(root, "secret"), "utf8")).toBe("mine");
  expect(gitSucceeds(root, "rev-parse", "--verify", "MERGE_HEAD")).toBe(false);
});

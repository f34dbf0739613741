import { spawnSync } from "node:child_process";
import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { board, chat, python } from "../parts.ts";
import { mergeJson } from "./merge-json.ts";
import { mergeLists } from "./merge-lists.ts";
import { findNotes } from "./notes.ts";

const registry = "apps/api/src/features/index.ts";

/** Each version is a list of lines, in which git must find a conflict. There is no result if that stays. */
function merge(path, older, ours, newer) {
  using folder = mkdtempDisposableSync(join(tmpdir(), "merge-"));
  for (const [name, lines] of Object.entries({ older, ours, newer })) {
    writeFileSync(join(folder.path, name), ["{", ...lines, "}", ""].join("\n"));
  }
  const { stdout } = spawnSync("git", ["merge-file", "--diff3", "-p", "ours", "older", "newer"], {
    cwd: folder.path,
    encoding: "utf8",
  });
  expect(stdout).toContain("<<<<<<<");
  const merged = mergeLists(path, stdout);
  return merged.includes("<<<<<<<") ? undefined : merged.split("\n").slice(1, -2);
}

describe("neighbouring lines", () => {
  test.each([
    [
      "two that are added, the owner's first",
      ["a,"],
      ["a,", "mine,"],
      ["a,", "theirs,"],
      ["a,", "mine,", "theirs,"],
    ],
    ["one added beside one that is removed", ["a,"], ["mine,", "a,"], [], ["mine,"]],
    [
      "one added beside one that is changed",
      ["...a(x),"],
      ["...a(x),", "...mine(x),"],
      ["...a(x, y),"],
      ["...a(x, y),", "...mine(x),"],
    ],
    ["one added where the owner has removed one", ["a,", "b,"], ["b,"], ["a,", "c,", "b,"], ["c,", "b,"]],
    ["the same one added twice", [], ["a,", "mine,"], ["a,", "theirs,"], ["a,", "mine,", "theirs,"]],
  ])("are merged: %s", (_, older, ours, newer, expected) => {
    expect(merge(registry, older, ours, newer)).toEqual(expected);
  });

  test.each([
    ["one entry that both change", ["...a(x),"], ["...a(mine),"], ["...a(theirs),"]],
    ["one that is changed and removed", ["...a(x),"], ["...a(mine),"], []],
    ["one name with two values", [], ["a: mine,"], ["a: theirs,"]],
    ["one statement that both replace", ["const a = 1;"], ["const a = 2;"], ["const a = 3;"]],
    ["an entry of several lines", [], ["...mine({", "a: 1,", "}),"], ["theirs,"]],
  ])("are left to a person: %s", (_, older, ours, newer) => {
    expect(merge(registry, older, ours, newer)).toBeUndefined();
  });

  test("of any other file are merged only if they are imports", () => {
    const [deep, mine, kit] = ["../deep.ts", "./mine.ts", "#kit"].map(
      (source) => `import { a } from "${source}";`,
    );

    expect(merge("service.ts", [deep], [deep, mine], [kit])).toEqual([mine, kit]);
    expect(merge("service.ts", [], ["mine();"], ["theirs();"])).toBeUndefined();
  });
});

test("a package.json is merged by its keys", () => {
  const merged = (...versions) =>
    mergeJson(...versions.map((dependencies) => JSON.stringify({ dependencies })));

  expect(merged({ a: "1", z: "1" }, { a: "1", c: "1", z: "1" }, { a: "2", b: "1" })).toBe(
    `${JSON.stringify({ dependencies: { a: "2", b: "1", c: "1" } }, null, 2)}\n`,
  );
  expect(merged({ a: "1" }, { a: "2" }, { a: "3" })).toBeUndefined();
});

test("the notes are those from the project's release on, about the parts that it has", () => {
  const page = `# Notes

## From release 1

- Old

## From release 2

- See [jobs](jobs.md)
- Snakes <!-- python -->
- Cards <!-- board -->
`;

  expect(findNotes(page, 2, [python])).toBe("\nUpgrade notes\n\n## From release 2\n\n- See jobs\n- Snakes\n");
  expect(findNotes(page, 1, [board, chat])).toMatch(/Old[\s\S]*Cards/);
  expect(findNotes(page, 3, [])).toContain("No upgrade notes apply");
});

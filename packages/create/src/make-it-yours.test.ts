import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { toProjectTree } from "./make-it-yours.ts";
import { chat } from "./parts.ts";
import { removeMarkers, removePart } from "./remove-part.ts";
import { toProjectName } from "./rename.ts";
import { readTree, type Tree } from "./tree.ts";

const root = join(import.meta.dirname, "../../..");
// In a downloaded archive, git cannot say which files are the template's.
const isClone = existsSync(join(root, ".git"));
const template = isClone ? readTree(root) : new Map();
const make = (isBlank: boolean) =>
  toProjectTree(template, { name: "my-app", isBlank, templateCommit: "abc" });

/** Leaves out what tools write anew, and the page that is about the template. */
function linesMatching(tree: Tree, pattern: RegExp): string[] {
  const skipped = /pnpm-lock|migrations\/|contract-baseline|LICENSE|template-updates/;
  return [...tree].flatMap(([path, content]) => {
    if (typeof content !== "string" || skipped.test(path)) return [];
    return content.split("\n").flatMap((line) => (pattern.test(line) ? [`${path}: ${line}`] : []));
  });
}

describe.runIf(isClone).each([false, true])("this template as a project (blank: %s)", (isBlank) => {
  const project = make(isBlank);

  test("has the project's name throughout", () => {
    expect(JSON.parse(project.get("package.json"))).toMatchObject({
      name: "my-app",
      template: { commit: "abc", isBlank },
    });
    expect(linesMatching(project, /Duplex|duplex[-_]|[-_]duplex/)).toEqual([]);
  });

  test("has nothing that only maintains the template", () => {
    expect([...project.keys()].filter((path) => path.startsWith("packages/create"))).toEqual([]);
    expect(
      linesMatching(
        project,
        /test:template|template:init|test:dev|bench:types|--blank|<!-- \/?(chat|template)/,
      ),
    ).toEqual([]);
  });

  test("has no link to a file that is gone", () => {
    const exists = (target: string) =>
      [...project.keys()].some((path) => `${path}/`.startsWith(`${target}/`));
    const pages = [...project].filter(([path]) => path.endsWith(".md"));
    const broken = pages.flatMap(([page, text]) =>
      (text.match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? [])
        .filter((link) => !exists(posix.join(posix.dirname(page), link).replace(/\/$/, "")))
        .map((link) => `${page}: ${link}`),
    );

    expect(broken).toEqual([]);
  });
});

test.runIf(isClone)("a blank project never mentions the chat", () => {
  expect(linesMatching(make(true), /chat/i)).toEqual([]);
});

test.runIf(isClone)("a blank project drops the dependencies that only the chat imported", () => {
  const [full, blank] = [make(false), make(true)];

  for (const path of ["apps/web/package.json", "pnpm-workspace.yaml"]) {
    expect(full.get(path)).toContain("virtua");
    expect(blank.get(path)).not.toContain("virtua");
    expect(blank.get(path)).toContain("react-dom");
  }
});

describe("markers", () => {
  const page = `One<!-- chat --> and a half<!-- /chat -->.

<!-- chat -->
Two.
<!-- /chat -->

- Three. <!-- chat -->
| Four | the chat |
Five.
`;
  const tree: Tree = new Map([
    ["page.md", page],
    ["whole.md", "<!-- chat -->\n# All of it\n"],
  ]);

  test("take passages, lines, rows and whole pages out with their part", () => {
    expect([...removePart(tree, chat)]).toEqual([["page.md", "One.\n\nFive.\n"]]);
  });

  test("go by themselves when their part stays", () => {
    expect([...removeMarkers(tree, chat).values()]).toEqual([
      "One and a half.\n\nTwo.\n\n- Three.\n| Four | the chat |\nFive.\n",
      "# All of it\n",
    ]);
  });
});

test.each([
  ["My App", "my-app"],
  ["café_2.0", "cafe-2-0"],
])("the folder %j names the project %s", (folder, name) => {
  expect(toProjectName(folder)).toBe(name);
});

test.each(["", "2fast", "日本", "a$b", "a".repeat(51)])("%j cannot name a project", (folder) => {
  expect(() => toProjectName(folder)).toThrow("cannot name a project. Use up to 50 letters");
});

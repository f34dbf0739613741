import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { toKind } from "./command.ts";
import { toProjectTree } from "./make-it-yours.ts";
import { allParts, board, chat, counter, peopleDirectory, python } from "./parts.ts";
import { toProjectName } from "./rename.ts";
import { partsIn } from "./selection.ts";
import { readTree, type Tree } from "./tree.ts";

const root = join(import.meta.dirname, "../../..");
// In a downloaded archive, git cannot say which files are the template's.
const isClone = existsSync(join(root, ".git"));
const template = isClone ? readTree(root) : new Map();
const selections = {
  full: { kind: "full" },
  blank: { kind: "blank" },
  minimal: { kind: "minimal" },
  "full, less Python": { kind: "full", without: ["python"] },
  "minimal, with more": { kind: "minimal", with: ["board", "proofs", "release-2"] },
};
const treeOf = (selection) =>
  toProjectTree(template, { ...selection, name: "my-app", templateCommit: "abc" });
const [full, blank, minimal] = ["full", "blank", "minimal"].map((kind) => treeOf({ kind }));

/** What would show that something still needs a part. Only these tests go by words, and they delete nothing. */
const mentions = new Map([
  [chat, /chat|(@repo|packages)\/bench/i],
  [board, /board[-_ ]?task|task board/i],
  // Not the counters of metrics, which are prom-client's.
  [
    counter,
    /\bcounter[./:]|\/counter|the counter|counter[A-Z]|[a-z]Counter|Counter[A-Z.]|"Counter|"counters"/,
  ],
  [peopleDirectory, /people[- ]?directory|"\/people"|people(Store|Page|Feature)/i],
  [python, /buildPython|mypy|pip install|from \w+_client import|python\/|bot\.py|"--only", "python"/],
]);

/** Leaves out what tools write anew, the page that is about the template, and WebAuthn's own counter. */
function linesMatching(tree: Tree, pattern: RegExp): string[] {
  const skipped = /pnpm-lock|migrations\/|contract-baseline|LICENSE|template-updates|webauthn\.ts/;
  return [...tree].flatMap(([path, content]) => {
    if (typeof content !== "string" || skipped.test(path)) return [];
    return content.split("\n").flatMap((line) => (pattern.test(line) ? [`${path}: ${line}`] : []));
  });
}

describe.runIf(isClone).each(Object.entries(selections))("this template as a project: %s", (_, selection) => {
  const { kind } = selection;
  const project = treeOf(selection);

  test("has the project's name throughout", () => {
    expect(JSON.parse(project.get("package.json"))).toMatchObject({
      name: "my-app",
      template: { commit: "abc", kind, isBlank: kind !== "full" },
    });
    expect(linesMatching(project, /Duplex|duplex[-_]|[-_]duplex/)).toEqual([]);
  });

  test("has nothing that only maintains the template", () => {
    expect([...project.keys()].filter((path) => path.startsWith("packages/create"))).toEqual([]);
    expect(
      linesMatching(project, /test:template|template:init|test:dev|bench:types|--blank|--minimal/),
    ).toEqual([]);
  });

  test("has no marker left", () => {
    const markers = allParts.map(({ marker }) => marker).join("|");
    expect(linesMatching(project, new RegExp(`<!-- /?(${markers}) -->|part: (${markers})$`))).toEqual([]);
  });

  test("never refers to a part that it lacks", () => {
    const patterns = [...mentions].flatMap(([part, pattern]) =>
      partsIn(selection).includes(part) ? [] : pattern,
    );
    expect(patterns.flatMap((pattern) => linesMatching(project, pattern))).toEqual([]);
  });

  test("runs only scripts that it has", () => {
    const { scripts } = JSON.parse(project.get("package.json"));
    const gone = Object.keys(JSON.parse(template.get("package.json")).scripts).filter(
      (name) => !scripts[name],
    );
    expect(linesMatching(project, new RegExp(`pnpm (${gone.join("|")})(?![\\w:])`))).toEqual([]);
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

  test("has no link to a heading that is gone", () => {
    const anchorsOf = (page: string) =>
      (project.get(page)?.match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const pages = [...project].filter(([path]) => path.endsWith(".md"));
    const broken = pages.flatMap(([page, text]) =>
      [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
        .filter(
          ([, file, anchor]) =>
            !anchorsOf(file ? posix.join(posix.dirname(page), file) : page).includes(anchor),
        )
        .map(([link]) => `${page}: ${link}`),
    );

    expect(broken).toEqual([]);
  });
});

test.runIf(isClone)("each kind has the commands that it had in release 2", () => {
  const inAll =
    `dev build start lint lint:biome format knip typecheck test test:e2e test:engines test:thorough test:hosted
    test:deploy test:images test:clients docs:check new:feature new:collection generate contract:check first-account
    db:generate db:migrate db:studio db:reset`.split(/\s+/);
  const commandsOf = (tree) => Object.keys(JSON.parse(tree.get("package.json")).scripts);

  for (const tree of [blank, minimal]) expect(commandsOf(tree)).toEqual(expect.arrayContaining(inAll));
  expect(commandsOf(full)).toEqual(
    expect.arrayContaining([...inAll, "test:cluster", "bench", "release:record"]),
  );
});

test.runIf(isClone)(
  "a new project has nothing that only proves the template, or serves an earlier release",
  () => {
    const pattern =
      /engines\/drivers|snippets|ci-steps|packages\/testing\/.*\.test|earlier-|platform\/logger|stored\/\d/;

    expect([...template.keys()].filter((path) => pattern.test(path)).length).toBeGreaterThan(10);
    expect([...full.keys()].filter((path) => pattern.test(path))).toEqual([]);
    expect(full.get(".ci/steps.sh")).not.toContain("count_tests");
  },
);

test.each([
  [{ with: ["rust"] }, /no part "rust"[\s\S]*python/],
  [{ with: ["template"] }, /no part "template"/],
  [{ with: ["python"], without: ["board,python"] }, /not to both/],
  [{ without: ["board"] }, /chat needs board/],
])("%j is refused", (flags, message) => {
  expect(() => partsIn({ kind: "full", ...flags })).toThrow(message);
});

test("a part brings those that it needs", () => {
  expect(partsIn({ kind: "minimal", with: ["chat"] })).toEqual([
    chat,
    board,
    counter,
    peopleDirectory,
    python,
  ]);
});

test.runIf(isClone)("a blank project keeps the counter and the people directory", () => {
  for (const { paths } of [counter, peopleDirectory]) {
    const filesOf = (tree) => [...tree.keys()].filter((path) => paths.some((pattern) => pattern.test(path)));
    expect(filesOf(blank)).toEqual(filesOf(template));
    expect(filesOf(minimal)).toEqual([]);
  }
});

test.runIf(isClone)("a minimal project's README is about the project", () => {
  expect(minimal.get("README.md")).toMatch(/^# My App\n\nMy App is a web app/);
  expect(minimal.get("README.md")).not.toMatch(/starter|example/i);
});

// knip finds the modules, in `pnpm test:template`.
test.runIf(isClone)("a minimal project has no picture, page or fixture that nothing names", () => {
  const foundByTools =
    /\.(tsx?|template)$|(^|\/)(\.|package\.json|(postcss\.config|turbo|biome)\.json|README)|migrations\/|app\/icon/;
  const texts = [...minimal].filter(
    ([path, text]) => typeof text === "string" && !path.includes("fixtures/"),
  );
  const isNamed = (path) =>
    texts.some(([other, text]) => other !== path && text.includes(posix.parse(path).name));

  expect([...minimal.keys()].filter((path) => !foundByTools.test(path) && !isNamed(path))).toEqual([]);
});

test.runIf(isClone)("a blank project drops the dependencies that only the chat imported", () => {
  for (const path of ["apps/web/package.json", "pnpm-workspace.yaml"]) {
    expect(full.get(path)).toContain("virtua");
    expect(blank.get(path)).not.toContain("virtua");
    expect(blank.get(path)).toContain("react-dom");
  }
});

test.each([
  ["full", ["", "y", "Yes", "full"]],
  ["blank", ["n", "No", "b", "blank"]],
  ["minimal", ["m", "Minimal", "none"]],
  [undefined, ["3", "what"]],
])("the question takes as %s: %j", (kind, answers) => {
  expect(answers.map(toKind)).toEqual(answers.map(() => kind));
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

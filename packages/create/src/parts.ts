/** Something that a project can do without: its files, and the lines elsewhere that register them. */
export type Part = {
  /**
   * Its name. In Markdown, `<!-- marker -->` and `<!-- /marker -->` stand around passages about it. In code, a line that
   * needs it and imports nothing from it ends in the comment `part: marker`, and a longer statement follows that comment.
   */
  marker: string;
  /** What `--help` says of it. Only a part that has this can be chosen, by `--with` and `--without`. */
  summary?: string;
  /** Its files. */
  paths: RegExp[];
  /** The first line of its other files. */
  firstLine?: string;
  /** Its scripts in a `package.json`, besides those that name one of its files or packages. */
  scripts?: string[];
  needs?: Part[];
  /** A project that lacks this file has deleted the part by hand. */
  mainFile?: string;
  /** Projects of this release and before have it, whatever their kind. */
  lastRelease?: number;
  /** A project from before this release gets it only by asking, whatever its kind. */
  firstRelease?: number;
};

/** Folders of this name, route groups included, and files such as `name.ts` and `name.test.ts`. */
const named = (name: string): RegExp => new RegExp(`(^|/)(${name}[/.]|\\(${name}\\)/)`);

export const board: Part = {
  marker: "board",
  summary: "the task board, an example",
  paths: [named("board-(projects|tasks|comments)"), /^docs\/screenshot-board\./],
  mainFile: "packages/models/src/board-tasks.ts",
};

export const counter: Part = {
  marker: "counter",
  summary: "the counter, an example",
  paths: [named("counter")],
  mainFile: "packages/models/src/counter.ts",
};

export const peopleDirectory: Part = {
  marker: "people-directory",
  summary: "the people directory, with which every user knows of every other",
  // Projects import the last two from beside the profile and presence stores, which every project keeps.
  paths: [named("people-directory"), /\/\(app\)\/people\//, /\/people\/(feature|people-store)\.ts$/],
  mainFile: "apps/api/src/features/people-directory/index.ts",
};

export const chat: Part = {
  marker: "chat",
  summary: "the chat, an example, with the benchmark",
  paths: [named("chat"), /^packages\/bench\//, /^docs\/(performance|screenshot)\./],
  needs: [board, counter, peopleDirectory],
  mainFile: "packages/models/src/chat/index.ts",
};

export const python: Part = {
  marker: "python",
  summary: "the Python client",
  paths: [/(^|\/)python[/.-]|\.py$/],
  mainFile: "packages/codegen/src/python/package.ts",
};

const integrations: Part = {
  marker: "integrations",
  summary: "API keys and webhooks, with their settings page",
  paths: [named("integrations")],
  mainFile: "packages/models/src/integrations/index.ts",
  firstRelease: 3,
};

const proofs: Part = {
  marker: "proofs",
  summary:
    "drivers for a system's Firefox and WebKit, a tally of tests, tests of the test tools, and compiled docs",
  paths: [
    /^packages\/e2e\/browser\/engines\//,
    /^packages\/e2e\/src\/contract\/(snippets|check-docs)\./,
    /^(packages\/testing|scripts\/lint)\/.*\.test(ing)?\.ts$/,
    /^\.ci\/steps\.sh$|\/(ci-steps|tally)\.test\.ts$/,
  ],
  lastRelease: 2,
};

const secondRelease: Part = {
  marker: "release-2",
  summary: "what code and data of release 2 or before need, such as older import paths",
  paths: [named("earlier-(nodes|jobs)"), /\/releases\/stored\/1\//],
  firstLine: "// Moved. This path stays for code of release 2 or before.",
  lastRelease: 2,
};

/** What presents the repository as a starter for others. */
const pitch: Part = { marker: "pitch", paths: [] };

/** What maintains the template, and says nothing about a product built on it. */
const templateUpkeep: Part = {
  marker: "template",
  paths: [
    /\/pseudo-locale\//,
    /^(packages\/create|scripts\/slow)\/|^docs\/upgrade-notes\.md$/,
    /\/(binds-both-ends|added-route|readme)\.thorough\.test\.ts$|\/measure-typecheck\.ts$|\/released-imports\//,
    // It is of the template's migrations, which no project has run.
    /\/releases\/stored\/2\/|\/stored-release\.spec\.ts$/,
  ],
  scripts: ["test:dev"],
};

export type Kind = "full" | "blank" | "minimal";

export const allParts: Part[] = [
  templateUpkeep,
  chat,
  board,
  counter,
  peopleDirectory,
  pitch,
  python,
  integrations,
  proofs,
  secondRelease,
];

/** The parts that each kind of project has, unless it chooses otherwise. */
export const partsOf: Record<Kind, Part[]> = {
  full: [chat, board, counter, peopleDirectory, pitch, python, integrations],
  blank: [counter, peopleDirectory, pitch, python, integrations],
  minimal: [python],
};

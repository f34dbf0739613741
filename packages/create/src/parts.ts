/** Something that a new project can do without: its files, and the lines elsewhere that register them. */
export type Part = {
  /**
   * In Markdown, `<!-- marker -->` and `<!-- /marker -->` stand around passages about it. In code, a line that
   * needs it and imports nothing from it ends in the comment `part: marker`.
   */
  marker: string;
  /** Its files. */
  paths: RegExp[];
  /** Its scripts in a `package.json`, besides those that name one of its files or packages. */
  scripts?: string[];
};

/** Folders of this name, route groups included, and files such as `name.ts` and `name.test.ts`. */
const named = (name: string): RegExp => new RegExp(`(^|/)(${name}[/.]|\\(${name}\\)/)`);

export const chat: Part = {
  marker: "chat",
  paths: [named("chat"), /^packages\/bench\//, /^docs\/(performance|screenshot)\./],
};

export const board: Part = { marker: "board", paths: [named("board-tasks"), /^docs\/screenshot-board\./] };

export const counter: Part = { marker: "counter", paths: [named("counter")] };

export const peopleDirectory: Part = {
  marker: "people-directory",
  // Projects import the last two from beside the profile and presence stores, which every project keeps.
  paths: [named("people-directory"), /\/\(app\)\/people\//, /\/people\/(feature|people-store)\.ts$/],
};

/** What presents the repository as a starter for others. */
const pitch: Part = { marker: "pitch", paths: [] };

/** What maintains the template, and says nothing about a product built on it. */
const templateUpkeep: Part = {
  marker: "template",
  paths: [
    /^(packages\/create|scripts\/slow)\//,
    /\/(binds-both-ends\.thorough\.test|added-route\.thorough\.test|readme\.thorough\.test|measure-typecheck)\.ts$/,
  ],
  scripts: ["test:dev"],
};

export type Kind = "full" | "blank" | "minimal";

export const allParts: Part[] = [templateUpkeep, chat, board, counter, peopleDirectory, pitch];

/** The parts that each kind of project does without. */
export const leftOut: Record<Kind, Part[]> = {
  full: [templateUpkeep],
  blank: [templateUpkeep, chat, board],
  minimal: allParts,
};

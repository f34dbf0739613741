/** Something that a new project can do without. */
export type Part = {
  /** In Markdown, `<!-- marker -->` and `<!-- /marker -->` stand around passages about it. */
  marker: string;
  /** Its files. */
  paths: RegExp;
  /** Finds the lines of other files that register it. */
  mention: RegExp;
};

export const chat: Part = {
  marker: "chat",
  paths: /(^|\/)(chat|\(chat\))\/|^packages\/bench\/|^docs\/performance\./,
  mention: /chat|(@repo|packages)\/bench/i,
};

/** What maintains the template, and says nothing about a product built on it. */
export const templateUpkeep: Part = {
  marker: "template",
  paths:
    /^(packages\/create|scripts\/slow)\/|\/(binds-both-ends\.test|added-route\.test|measure-typecheck)\.ts$/,
  mention:
    /\b(template:init|test:template|test:dev|bench:types|packages\/create|scripts\/slow|measure-typecheck)\b/,
};

import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../local/command.ts";
import { fillTemplate } from "./fill-template.ts";
import { createRenamer } from "./names.ts";
import type { Scope } from "./request.ts";
import { findClash } from "./taken.ts";

/** The text of each file, by its path from the root. */
export type Plan = { name: string; added: Map<string, string>; edited: Map<string, string> };

/** What a generator writes, spelled for `todo-items`. */
export type Recipe = {
  /** The folder of its templates, which has any of the folders of `DESTINATIONS`. */
  templates: string;
  /** How `contract.ts` imports its contract, and then names it. */
  contract: { imported: string; value: string };
  /** Completes a template that has been respelled. One that it leaves blank is not written. */
  fill?(text: string): string;
};

export const plainFeature = (scope: Scope): Recipe => ({
  templates: path.join(import.meta.dirname, "template"),
  contract: { imported: "todoItemsContract", value: "todoItemsContract" },
  fill: (text) => fillTemplate(text, { scope, [scope]: true }),
});

const DESTINATIONS = {
  models: "packages/models/src",
  api: "apps/api/src/features/todo-items",
  web: "apps/web/src/features/todo-items",
  route: "apps/web/src/app/(app)/todo-items",
};

/** `line` joins the file's imports or exports, and `entry` ends the list that starts after `list`. */
type Registration = { file: string; line: string; list?: string; entry?: string };

const registrationsOf = ({ contract }: Recipe): Registration[] => [
  { file: "packages/models/src/index.ts", line: 'export * from "./todo-items.ts";' },
  {
    file: "packages/models/src/contract.ts",
    line: `import { ${contract.imported} } from "./todo-items.ts";`,
    list: "featureContracts = {",
    entry: `todoItems: ${contract.value},`,
  },
  {
    file: "apps/api/src/features/index.ts",
    line: 'import { todoItemsFeature } from "./todo-items/index.ts";',
    list: "handlers: {",
    entry: "...todoItemsFeature(platform),",
  },
  {
    file: "apps/web/src/features/index.ts",
    line: 'import { todoItemsFeature } from "./todo-items/feature.ts";',
    list: "features: Feature[] = [",
    entry: "todoItemsFeature,",
  },
];

const importedBy = ({ file, line }: Registration): string =>
  path.posix.join(path.posix.dirname(file), line.split('"')[1] ?? "");

/** Works out every change without making any, so that a refusal leaves the project as it was. */
export function planFeature(root: string, name: string, recipe = plainFeature("user")): Plan {
  const { fill = (text) => text } = recipe;
  const rename = createRenamer(name);
  const templates = Object.entries(DESTINATIONS).flatMap(([folder, destination]) =>
    globSync("*.template", { cwd: path.join(recipe.templates, folder) })
      .toSorted()
      .map((file) => ({
        file: `${destination}/${path.basename(file, ".template")}`,
        text: readFileSync(path.join(recipe.templates, folder, file), "utf8"),
      }))
      .map((template) => ({ ...template, filled: fill(rename(template.text)) }))
      .filter(({ filled }) => filled.trim() !== ""),
  );

  const code = templates.filter(({ file }) => !file.includes(".test.")).map(({ text }) => text);
  const clash = findClash(root, rename, code);
  if (clash) throw new UserError(`The name ${name} is taken: ${clash}. Choose another.`);

  return {
    name,
    added: new Map(templates.map(({ file, filled }) => [rename(file), filled])),
    edited: new Map(
      registrationsOf(recipe)
        .filter((registration) => templates.some(({ file }) => file === importedBy(registration)))
        .map((registration) => [registration.file, register(root, registration, rename)]),
    ),
  };
}

function register(
  root: string,
  { file, line, list, entry }: Registration,
  rename: (text: string) => string,
): string {
  const lines = readFileSync(path.join(root, file), "utf8").split("\n");
  if (list && entry) {
    const start = lines.findIndex((text) => text.endsWith(list));
    const closing = new RegExp(`^${lines[start]?.match(/^ */)?.[0]}[}\\]]`);
    const end = lines.findIndex((text, index) => index > start && closing.test(text));
    if (start < 0 || end < 0) {
      throw new UserError(
        `${file} has no line that ends in \`${list}\`. Update registrationsOf in scripts/new-feature/plan.ts.`,
      );
    }
    lines.splice(end, 0, rename(entry));
  }
  // The formatter moves it to its place.
  return lines
    .toSpliced(
      Math.max(
        0,
        lines.findIndex((text) => /^(import|export) /.test(text)),
      ),
      0,
      rename(line),
    )
    .join("\n");
}

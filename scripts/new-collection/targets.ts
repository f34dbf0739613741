import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Collection } from "@repo/models";
import { UserError } from "../local/command.ts";
import type { Request } from "./request.ts";
import { sampleOf } from "./sample.ts";

const MODELS = "packages/models/src";
const FEATURES = "apps/web/src/features";

/** An exported name, and its file from `MODELS` or `FEATURES`. */
type Export = { name: string; file: string };

/** A collection of the project, of which the tests need a row. */
export type Existing = {
  collection: Collection;
  model: Export;
  /** The variable that holds that row's id. */
  id: string;
};

/** One that a new field names. */
export type Target = Existing & {
  store: Export;
  /** What a test types into a picker to choose the row. */
  typed: string;
  /** Whether its rows open in a panel that shows their children. */
  hasSlot: boolean;
};

export type Targets = {
  byName: Map<string | undefined, Target>;
  /** The targets, each after those that its own rows cannot do without. */
  needed: Existing[];
};

/** Finds what the request's fields name, or throws why it cannot be named. */
export function findTargets(root: string, { name, scope, fields }: Request): Targets {
  const naming = fields.filter(({ target }) => target && target !== name);
  // Only then, since the project's models may be unfinished.
  const all = naming.length > 0 ? loadCollections(root) : new Map<string, Existing>();
  const byName: Targets["byName"] = new Map();

  for (const { name: field, target = "" } of naming) {
    const refuse = (problem: string): UserError =>
      new UserError(`The field ${field} names ${target}, ${problem}`);
    const existing = all.get(target);
    if (!existing) throw refuse(explainMissing(root, target, [...all.keys()]));
    const { collection, model } = existing;
    if (collection.scope !== scope) {
      throw refuse(
        `whose scope is ${collection.scope}. A row can only name one of its own scope: use --scope ${collection.scope}. To keep team rows private, see docs/private-rows.md.`,
      );
    }

    const store = findExport(
      root,
      FEATURES,
      "*/**",
      `(\\w+)[^=;]*= defineCollectionStore\\(\\s*${model.name}\\b`,
    );
    if (!store) {
      throw refuse(
        `which has no store to pick from. Export defineCollectionStore(${model.name}) from a feature in ${FEATURES}.`,
      );
    }
    const code = [...readSources(root, FEATURES, `${store.file.split("/")[0]}/**`).values()].join();
    const hasPlainPanel = code.includes("<RowPanel") && !code.includes("</RowPanel>");
    const { titleField } = collection;
    byName.set(target, {
      ...existing,
      store,
      typed: titleField ? JSON.stringify(String(sampleOf(collection, titleField))) : "true",
      hasSlot: hasPlainPanel || /<Child(Sections|List)\b/.test(code),
    });
  }
  return { byName, needed: withAncestors([...byName.keys()], all) };
}

function explainMissing(root: string, target: string, names: string[]): string {
  if (/^(users?|members|people)$/.test(target))
    return "which is no collection. For someone of the team, use the type member.";
  const isFeature = globSync("*.ts", { cwd: path.join(root, MODELS) }).includes(`${target}.ts`);
  const choices = names.length > 0 ? `The collections are ${names.join(", ")}.` : "The project has none yet.";
  return `${isFeature ? "which is no collection" : "which does not exist. Generate it first"}. ${choices}`;
}

function withAncestors(
  names: (string | undefined)[],
  all: Map<string, Existing>,
  seen = new Set<Existing>(),
): Existing[] {
  return names.flatMap((name) => {
    const existing = all.get(name ?? "");
    if (!existing || seen.has(existing)) return [];
    seen.add(existing);
    const { relations, fields, parent } = existing.collection;
    const above = Object.entries(relations).flatMap(([key, relation]) =>
      // A client loads even an optional parent along with its children.
      relation.type === "row" && (key === parent?.key || !fields[key]?.safeParse(null).success)
        ? relation.target
        : [],
    );
    return [...withAncestors(above, all, seen), existing];
  });
}

function loadCollections(root: string): Map<string, Existing> {
  let exported: Record<string, unknown>;
  try {
    exported = createRequire(import.meta.url)(path.join(root, MODELS, "index.ts"));
  } catch (error) {
    throw new UserError(
      `${MODELS} does not load, so its collections cannot be named. Mend this first:\n${error}`,
    );
  }
  const all = new Map<string, Existing>();
  for (const [name, collection] of Object.entries(exported)) {
    if (!isCollection(collection)) continue;
    const model = findExport(root, MODELS, "**", `(${name})\\b`) ?? { name, file: "index.ts" };
    const id = `${collection.singular.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Id`;
    all.set(collection.name, { collection, model, id });
  }
  return all;
}

const isCollection = (value: unknown): value is Collection => "scopeKey" in Object(value);

/** `declaration` is a pattern for what follows `export const`, with the name as its group. */
function findExport(root: string, base: string, folders: string, declaration: string): Export | undefined {
  for (const [file, code] of readSources(root, base, folders)) {
    const name = code.match(new RegExp(`^export const ${declaration}`, "m"))?.[1];
    if (name) return { name, file };
  }
}

function readSources(root: string, base: string, folders: string): Map<string, string> {
  const cwd = path.join(root, base);
  const files = globSync(`${folders}/*.{ts,tsx}`, { cwd }).filter((file) => !file.includes(".test"));
  return new Map(
    files.map((file) => [file.replaceAll(path.sep, "/"), readFileSync(path.join(cwd, file), "utf8")]),
  );
}

import path from "node:path";
import { reservedFilters } from "@repo/models/reserved-fields";
import { roleTo, type TeamRole } from "@repo/models/team-roles";
import { fillTemplate, type Slots } from "../new-feature/fill-template.ts";
import { capitalize, createRenamer } from "../new-feature/names.ts";
import { type Plan, planFeature } from "../new-feature/plan.ts";
import { codeOf, ifAllowed } from "./field-code.ts";
import { isList, isNamedExpected, type Request } from "./request.ts";
import { findTargets, type Target, type Targets } from "./targets.ts";
import { apiTestSlots, pageTestSlots } from "./test-slots.ts";

/** `next` tells its author where to find it. */
export function planCollection(root: string, request: Request): Plan & { next: string } {
  const rename = createRenamer(request.name);
  const targets = findTargets(root, request);
  const field = request.fields.find(({ type }) => type === "parent");
  const parent = targets.byName.get(field?.target);
  // Otherwise some of its rows could not be reached.
  const hasPage = !parent?.hasSlot || Boolean(field?.isOptional);
  const slots = fillSlots(request, targets, parent, hasPage);

  const plan = planFeature(root, request.name, {
    templates: path.join(import.meta.dirname, "template"),
    contract: { imported: "todoItemsCollection", value: "todoItemsCollection.contract" },
    fill: (text) => fillTemplate(text, slots),
  });
  const renameTest = (file: string): string =>
    hasPage ? file : file.replace("-page.test.", "-section.test.");

  const one = parent && nounOf(parent);
  const next = [
    hasPage
      ? `Run pnpm dev and open /${request.name}.`
      : `Run pnpm dev and open any ${one}: its panel has the ${rename("todo items")}.`,
    parent &&
      !parent.hasSlot &&
      `To list them in each ${one} too, give that page a RowPanel: see docs/collection-ui.md.`,
  ];
  return {
    ...plan,
    added: new Map([...plan.added].map(([file, text]) => [renameTest(file), text])),
    next: next.filter(Boolean).join("\n"),
  };
}

/** By what it may do, if it has such a name, so that renaming the role leaves this code alone. */
function roleCode(role: TeamRole): string {
  const [may] = Object.entries(roleTo).find(([, lowest]) => lowest === role) ?? [];
  return may ? `roleTo.${may}` : JSON.stringify(role);
}

/** The types of the fields by which a new collection's query does each. */
const queried = {
  filter: ["enum", "boolean", "ref", "parent", "member", "members"],
  sort: ["text", "long-text", "int", "number", "date", "time"],
  search: ["text", "long-text"],
};

function queryCode({ fields }: Request): string {
  const parts = Object.entries(queried).flatMap(([part, types]) => {
    const names = fields
      .filter(
        ({ name, type }) => types.includes(type) && !(part === "filter" && reservedFilters.includes(name)),
      )
      .map(({ name }) => name);
    return names.length > 0 ? `${part}: ${JSON.stringify(names)}` : [];
  });
  return `{ ${parts.join()} }`;
}

const nounOf = ({ collection }: Target): string => collection.singular.replaceAll("-", " ");

function fillSlots(request: Request, targets: Targets, parent: Target | undefined, hasPage: boolean): Slots {
  const { name, scope, visibleTo, restricted, onDevice } = request;
  const isRestricted = (field: { name: string }): boolean => Object.hasOwn(restricted, field.name);
  const rename = createRenamer(name);
  const fields = request.fields.map((field) => {
    const list = `${rename("todoItem")}${capitalize(field.name)}Options`;
    const names = {
      options: list,
      store: rename("TodoItemsStore"),
      target: targets.byName.get(field.target),
    };
    const code = codeOf(field, names, onDevice[field.name]);
    return { ...field, list, ...(isRestricted(field) ? ifAllowed(field, code) : code) };
  });
  type Field = (typeof fields)[number];
  const lines = (some: Field[], write: (field: Field) => string): string => some.map(write).join("\n");
  const imports = (part: "model" | "store", folder: string): string =>
    [...targets.byName.values()]
      .map(({ [part]: { name, file } }) => `\nimport { ${name} } from "${folder}/${file}";`)
      .join("");

  const enums = fields.filter(({ type }) => type === "enum");
  const paragraphs = fields.filter(({ type }) => type === "long-text");
  const open = fields.filter((field) => !isRestricted(field));
  const texts = open.filter(({ type }) => type === "text");
  const title = texts.find(({ isOptional }) => !isOptional) ?? texts[0];
  // A collection's title is by default its first text of either kind, and a required one before an optional one.
  const strings = open.filter((field) => texts.includes(field) || paragraphs.includes(field));
  const defaultTitle = strings.find(({ isOptional }) => !isOptional) ?? strings[0];
  // `useRowTitle` has the same rule.
  const namesake = defaultTitle
    ? undefined
    : fields.find(({ type, isOptional }) => type === "ref" && !isOptional);
  const untitled = namesake ? rename("useRowTitle(TodoItemsStore, row)") : "formatTime(row.createdAt)";
  const details = fields.filter(
    (field) => ![title, namesake, ...paragraphs].includes(field) && (hasPage || field.type !== "parent"),
  );
  const singular = rename("todo-item");

  return {
    scope,
    team: scope === "team",
    page: hasPage,
    parentId: parent?.id,
    parentNoun: parent && nounOf(parent),
    singular: `${singular}s` === name ? "" : singular,
    modelImports: imports("model", "."),
    storeImports: imports("store", ".."),
    optionLists: lines(
      enums,
      ({ list, options }) => `export const ${list} = ${JSON.stringify(options)} as const;`,
    ),
    optionNames: enums.map(({ list }) => `${list},`).join(" "),
    schemas: lines(fields, ({ name, schema }) => `${name}: ${schema},`),
    titleField: title !== defaultTitle && title?.name,
    asked:
      !fields.some(isNamedExpected) &&
      fields.flatMap((field) => (isList(field) ? [] : `"${field.name}"`)).join(),
    visibleTo: visibleTo.map((key) => `{ namedIn: "${key}" }`).join(),
    restricted: Object.entries(restricted)
      .map(([key, role]) => `${key}: ${roleCode(role)}`)
      .join(),
    onDevice: Object.entries(onDevice)
      .map(([key, values]) => `${key}: ${JSON.stringify(values)}`)
      .join(),
    query: queryCode(request),
    history: request.hasHistory,
    searches: fields.some(({ type }) => queried.search.includes(type)),
    controls: lines(fields, ({ control }) => control),
    severalControls: fields.length > 1 || fields.some(isRestricted),

    title: title ? `${title.shown}${title.isOptional ? ' ?? t("Untitled")' : ""}` : untitled,
    paragraphs: lines(
      paragraphs,
      ({ shown }) =>
        `<p dir="auto" className="wrap-anywhere line-clamp-3 whitespace-pre-line text-muted empty:hidden">{${shown}}</p>`,
    ),
    details: lines(details, ({ name, shown }) => `{ label: t(labels.${name}), value: ${shown} },`),

    ...apiTestSlots(request, fields, targets),
    ...pageTestSlots(fields, targets, hasPage),
  };
}

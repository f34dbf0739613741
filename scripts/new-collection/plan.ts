import path from "node:path";
import { capitalize, createRenamer } from "../new-feature/names.ts";
import { type Plan, planFeature } from "../new-feature/plan.ts";
import { codeOf } from "./field-code.ts";
import type { Request } from "./request.ts";

export function planCollection(root: string, request: Request): Plan {
  const slots = fillSlots(request);

  return planFeature(root, request.name, {
    templates: path.join(import.meta.dirname, "template"),
    contract: { imported: "todoItemsCollection", value: "todoItemsCollection.contract" },
    // In a template, <%name%> stands for a slot, and <%if name%>…<%end%> for what is kept unless that slot is empty.
    fill: (text) =>
      text
        .replace(/<%if (\w+)%>(.*?)<%end%>/gs, (_, name: string, part: string) => (slots[name] ? part : ""))
        .replace(/<%(\w+)%>/g, (_, name: string) => slots[name] ?? ""),
  });
}

function fillSlots({ name, scope, fields: declared }: Request): Record<string, string | undefined> {
  const rename = createRenamer(name);
  const fields = declared.map((field) => {
    const list = `${rename("todoItem")}${capitalize(field.name)}Options`;
    return { ...field, list, ...codeOf(field, list) };
  });
  type Field = (typeof fields)[number];
  const lines = (some: Field[], write: (field: Field) => string): string => some.map(write).join("\n");

  const enums = fields.filter(({ type }) => type === "enum");
  const paragraphs = fields.filter(({ type }) => type === "long-text");
  const texts = fields.filter(({ type }) => type === "text");
  const title = texts.find(({ isOptional }) => !isOptional) ?? texts[0];
  const details = fields.filter((field) => field !== title && !paragraphs.includes(field));
  const worded = fields.filter(({ type }) => type !== "boolean");
  const [filter] = enums;
  const singular = rename("todo-item");

  return {
    scope,
    team: scope === "team" ? "yes" : "",
    user: scope === "user" ? "yes" : "",
    singular: `${singular}s` === name ? "" : singular,
    optionLists: lines(
      enums,
      ({ list, options }) => `export const ${list} = ${JSON.stringify(options)} as const;`,
    ),
    optionNames: enums.map(({ list }) => `${list},`).join(" "),
    schemas: lines(fields, ({ name, schema }) => `${name}: ${schema},`),
    columns: lines(fields, ({ name, column }) => `${name}: ${column},`),
    controls: lines(fields, ({ control }) => control),

    title: title ? `${title.shown}${title.isOptional ? ' ?? "Untitled"' : ""}` : "formatTime(row.createdAt)",
    paragraphs: lines(
      paragraphs,
      ({ shown }) =>
        `<p dir="auto" className="wrap-anywhere line-clamp-3 whitespace-pre-line text-muted empty:hidden">{${shown}}</p>`,
    ),
    details: lines(details, ({ label, shown }) => `${JSON.stringify(label)}: ${shown},`),
    searched: (worded.length > 0 ? worded : fields).map(({ name }) => `row.${name}`).join(", "),
    filter: filter?.name,
    filterLabel: filter?.label,
    filterOptions: filter?.list,

    first: lines(fields, ({ name, samples }) => `${name}: ${samples[0].stored},`),
    second: lines(fields, ({ name, samples }) => `${name}: ${samples[1].stored},`),
    typed: lines(fields, ({ label, samples }) => `${JSON.stringify(label)}: ${samples[1].typed},`),
  };
}

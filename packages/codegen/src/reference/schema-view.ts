import {
  type Field,
  fieldsOf,
  membersOf,
  type NamedSchemas,
  nameOf,
  resolve,
  type Schema,
  valuesOf,
} from "../description/schema.ts";
import { type Html, html, join, prose } from "./html.ts";

/** A schema in one line, as TypeScript would write it, with links to the named schemas. */
export function typeView(schema: Schema): Html {
  return join(membersOf(schema).map(memberView), " | ");
}

function memberView(schema: Schema): Html {
  const name = nameOf(schema);
  if (name) return html`<a href="#schema-${name}">${name}</a>`;

  if (schema["x-any"]) return html`unknown`;
  const values = valuesOf(schema)?.map((value) => JSON.stringify(value));
  if (values) return join(values, " | ");
  if (schema.prefixItems) return html`[${join(schema.prefixItems.map(typeView), ", ")}]`;
  if (schema.items) {
    const isUnion = membersOf(schema.items).length > 1 || schema.items.enum;
    return isUnion ? html`(${typeView(schema.items)})[]` : html`${typeView(schema.items)}[]`;
  }
  if (schema.properties) {
    const fields = fieldsOf(schema, {}).map((field) => html`${label(field)}: ${typeView(field.schema)}`);
    return html`{ ${join(fields, ", ")} }`;
  }
  if (schema.additionalProperties)
    return html`Record&lt;string, ${typeView(schema.additionalProperties)}&gt;`;
  if (schema.allOf && !schema.type) return join(schema.allOf.map(typeView), " & ");
  return html`${schema.format ?? schema.type ?? "never"}`;
}

/** An object's fields, one to a row. Nothing for any other schema. */
export function fieldsView(schema: Schema, named: NamedSchemas): Html | false {
  const rows = fieldsOf(schema, named).map(
    (field) => html`<div>
      <dt><code>${label(field)}</code></dt>
      <dd><code class="type">${typeView(field.schema)}</code> ${notesView(field.schema, named)}</dd>
    </div>`,
  );
  return rows.length > 0 && html`<dl class="fields">${rows}</dl>`;
}

const label = (field: Field): string => (field.isRequired ? field.name : `${field.name}?`);

function notesView(schema: Schema, named: NamedSchemas): Html {
  const notes = [
    ...membersOf(schema).flatMap((member) => limitsOf(resolve(member, named))),
    "default" in schema && `default \`${JSON.stringify(schema.default)}\``,
    "x-fallback" in schema && `read an unknown value as \`${JSON.stringify(schema["x-fallback"])}\``,
  ].filter((note) => note !== false);

  return html`${notes.length > 0 && html`<small>${prose(notes.join(", "))}</small>`}
    ${schema.description && html`<p>${prose(schema.description)}</p>`}`;
}

function limitsOf(schema: Schema): (string | false)[] {
  return [
    range(schema.minLength, schema.maxLength, " characters"),
    range(schema.minItems, schema.maxItems, " items"),
    range(schema.minimum, schema.maximum, ""),
    schema.exclusiveMinimum !== undefined && `above ${schema.exclusiveMinimum}`,
    schema.exclusiveMaximum !== undefined && `below ${schema.exclusiveMaximum}`,
    // A format says the same as its pattern, in one word.
    schema.pattern !== undefined && !schema.format && `matches \`${schema.pattern}\``,
  ];
}

function range(min: number | undefined, max: number | undefined, unit: string): string | false {
  const [from, to] = [min, max].map((bound) =>
    bound === undefined || Math.abs(bound) === Number.MAX_SAFE_INTEGER ? "" : bound.toLocaleString("en"),
  );
  if (from && to) return `${from} to ${to}${unit}`;
  if (from) return `at least ${from}${unit}`;
  return to ? `at most ${to}${unit}` : false;
}

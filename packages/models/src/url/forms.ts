import { z } from "zod";

type Schema = z.core.$ZodType;

/** One thing that a field's input can be. A union has several forms. */
export type UrlForm =
  UrlScalar | { kind: "list"; items: UrlForm[] } | { kind: "null" } | { kind: "unfit"; type: string };

/** `read` gives `undefined` for a text that spells no such value. */
export type UrlScalar = { kind: "text" | "number" | "boolean"; schema: Schema; read(text: string): unknown };

export const isScalar = (form: UrlForm): form is UrlScalar => "read" in form;

const readers = {
  text: (text: string) => text,
  number: (text: string) => (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined),
  boolean: (text: string) => (text === "true" || text === "false" ? text === "true" : undefined),
};

const TextBoolean = z.stringbool();

// Left to itself, `z.coerce` reads a blank as 0, and "false" as true.
const coercingReaders = {
  number: (text: string) => (text.trim() ? text : Number.NaN),
  boolean: (text: string) => TextBoolean.safeParse(text || "false").data,
};

const scalar = (kind: UrlScalar["kind"], schema: Schema): UrlScalar => ({
  kind,
  schema,
  read: readers[kind],
});

/** Looks through a schema's wrappers at what a caller may pass to it. */
export function formsOf(schema: Schema, outer: Schema[] = []): UrlForm[] {
  // A `z.lazy` that makes a new schema each time never comes round to the same one.
  if (outer.includes(schema) || outer.length > 30) return [{ kind: "unfit", type: "recursive schema" }];
  const inner = (part: Schema): UrlForm[] => formsOf(part, [...outer, schema]);
  // zod's base type does not tell the kinds of schema apart; this union of them does.
  const { def, values } = (schema as z.core.$ZodTypes)._zod;

  switch (def.type) {
    case "number":
    case "boolean":
      return [{ kind: def.type, schema, read: (def.coerce ? coercingReaders : readers)[def.type] }];
    case "bigint":
      return def.coerce ? [{ kind: "number", schema, read: coercingReaders.number }] : [unfit(def)];
    case "date":
      return [def.coerce ? scalar("text", schema) : unfit(def)];
    case "string":
    case "template_literal":
    case "any":
    case "unknown":
    case "custom":
    case "transform":
      return [scalar("text", schema)];
    case "enum":
    case "literal":
    case "null":
    case "undefined":
    case "void":
    case "never":
      return [...new Set(Array.from(values ?? [], typeOf))].flatMap((type) => formsOfType(type, schema));
    case "array":
      return [{ kind: "list", items: inner(def.element) }];
    case "union":
      return def.options.flatMap(inner);
    case "intersection":
      return [...inner(def.left), ...inner(def.right)];
    case "nullable":
      return [...inner(def.innerType), { kind: "null" }];
    case "lazy":
      return inner(def.getter());
    case "pipe": {
      // A text fits only if it gets through the whole pipe.
      const forms = inner(def.in).map((form) => (form.kind === "text" ? { ...form, schema } : form));
      // `z.preprocess` may pass its input on as it is.
      return def.in._zod.def.type === "transform" ? [...forms, ...inner(def.out)] : forms;
    }
    default:
      return "innerType" in def ? inner(def.innerType) : [unfit(def)];
  }
}

const unfit = ({ type }: { type: string }): UrlForm => ({ kind: "unfit", type });

const typeOf = (value: unknown): string => (value === null ? "null" : typeof value);

function formsOfType(type: string, schema: Schema): UrlForm[] {
  if (type === "undefined") return [];
  if (type === "null") return [{ kind: "null" }];
  if (type === "string") return [scalar("text", schema)];
  return [type === "number" || type === "boolean" ? scalar(type, schema) : unfit({ type })];
}

/** What the schema asks for, such as "list of object", if a URL can hold none of its values. */
export function findUnfit(forms: UrlForm[]): string | undefined {
  const reasons = forms
    .filter((form) => form.kind !== "null")
    .map((form) => {
      if (form.kind !== "list") return form.kind === "unfit" ? form.type : undefined;
      const item = findUnfit(
        form.items.map((item) => (item.kind === "list" ? unfit({ type: "array" }) : item)),
      );
      return item && `array of ${item}`;
    });
  return reasons.includes(undefined) ? undefined : reasons[0];
}

import { z } from "zod";
import { msg } from "../language/index.ts";
import { formsOf, isScalar, type UrlForm, type UrlScalar } from "./forms.ts";

type Schema = z.core.$ZodType;

/** A field's input, or why its texts are none. */
export type UrlReading = { value: unknown; problem?: string };

/** One field of a path or query. It travels as texts: none if it is left out, and one for each item of a list. */
export type UrlFieldCodec = {
  kinds: UrlForm["kind"][];
  /** The values of its enums and literals, those of a list's items included. */
  literals: unknown[];
  accepts(value: unknown): boolean;
  /** Leaves it to the schema to refuse a value. */
  read(texts: string[]): UrlReading;
  /** `undefined` if the handler would get another value than this one. */
  write(value: unknown): string[] | undefined;
};

export function createFieldCodec(schema: Schema): UrlFieldCodec {
  const forms = formsOf(schema);
  const kinds = forms.map((form) => form.kind);
  const scalars = textFirst(forms);
  const items = textFirst(forms.flatMap((form) => (form.kind === "list" ? form.items : [])));
  const isList = kinds.includes("list");

  // `[]` and `null` have no text. The field's absence stands for one of them, and `name=` for the next.
  const empties = (): unknown[] => [...(isList ? [[]] : []), ...(kinds.includes("null") ? [null] : [])];
  const mayBeLeftOut = empties().length === 0 || parse(schema, undefined);
  const absent = (): unknown => (mayBeLeftOut ? undefined : empties()[0]);
  const blankAt = empties().findIndex(
    (empty) =>
      parse(schema, empty) &&
      !arrivesAs(empty, absent()) &&
      !scalars.some((form) => form.kind === "text" && parse(form.schema, "")),
  );

  function read(texts: string[]): UrlReading {
    const [first] = texts;
    if (first === undefined) return { value: absent() };
    if (texts.length === 1 && first === "" && blankAt >= 0) return { value: empties()[blankAt] };
    if (texts.length === 1 && scalars.length > 0) {
      const single = readScalar(first, scalars);
      if (!isList || scalars.some((form) => parse(form.schema, single.value))) return single;
    }
    const list = texts.map((text) => readScalar(text, items));
    const value = list.map((item) => item.value);
    // A `z.preprocess` may have been written for one text only.
    if (!isList || (scalars.length > 0 && !parse(schema, value))) {
      return texts.length === 1
        ? readScalar(first, scalars)
        : { value, problem: msg("Must be given only once") };
    }
    return { value, problem: list.find((item) => item.problem)?.problem };
  }

  /** Inputs that differ may still parse to the same, as 5 and "5" do with `z.coerce`. */
  function arrivesAs(sent: unknown, received: unknown): boolean {
    if (isSame(sent, received)) return true;
    const [meant, got] = [parse(schema, sent), parse(schema, received)];
    return meant !== undefined && got !== undefined && isSame(meant.data, got.data);
  }

  function write(value: unknown): string[] | undefined {
    if (value === undefined) return [];
    const texts = value === null ? [] : (Array.isArray(value) ? value : [value]).map(toText);
    if (!texts.every((text) => text.isWellFormed())) return undefined;
    return (texts.length > 0 ? [texts] : [[], [""]]).find((spelling) => {
      const reading = read(spelling);
      return !reading.problem && arrivesAs(value, reading.value);
    });
  }

  const literals = [...scalars, ...items].flatMap((form) => [...(form.schema._zod.values ?? [])]);
  return { kinds, literals, accepts: (value) => parse(schema, value) !== undefined, read, write };
}

/** Where "5" could be a text or a number, it is a text. */
const textFirst = (forms: UrlForm[]): UrlScalar[] =>
  forms.filter(isScalar).toSorted((a, b) => Number(b.kind === "text") - Number(a.kind === "text"));

function readScalar(text: string, forms: UrlScalar[]): UrlReading {
  const readings = forms
    .map((form) => ({ schema: form.schema, value: form.read(text) }))
    .filter(({ value }) => value !== undefined);
  const reading =
    (readings.length > 1 && readings.find(({ schema, value }) => parse(schema, value))) || readings[0];
  if (reading) return { value: reading.value };
  // Only `z.coerce.boolean()` would accept a text that it cannot read.
  const isCoerced = forms.some((form) => form.kind === "boolean" && parse(form.schema, text));
  return { value: text, problem: isCoerced ? msg("Must be true or false") : undefined };
}

function toText(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON());
  return Object.is(value, -0) ? "-0" : String(value);
}

function parse(schema: Schema, value: unknown): { data: unknown } | undefined {
  try {
    const result = z.safeParse(schema, value);
    return result.success ? result : undefined;
  } catch {
    // A `z.preprocess` may throw on a type that it does not expect.
    return undefined;
  }
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Number(a) === Number(b);
  const [left, right] = [contents(a), contents(b)];
  return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
}

const contents = (value: object): unknown[] =>
  Array.isArray(value) || value instanceof Set || value instanceof Map ? [...value] : Object.entries(value);

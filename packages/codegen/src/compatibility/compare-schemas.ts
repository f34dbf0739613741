import { z } from "zod";
import {
  fieldsOf,
  membersOf,
  type NamedSchemas,
  nameOf,
  resolve,
  type Schema,
  valuesOf,
} from "../description/schema.ts";
import { exceededLimits } from "./limits.ts";

/** Clients write inputs and read outputs. */
export type Direction = "input" | "output";

export type CompareSchemas = (before: Schema, after: Schema, path: string) => string[];

const sentences = {
  input: {
    value: (path: string, value: string) => `${path} can no longer be ${value}.`,
    limit: (path: string, limit: string) => `${path} must now ${limit}.`,
    missing: (path: string) => `${path} is now required.`,
    removed: (path: string) => `${path} was removed, so the server would ignore it.`,
    extra: (path: string) => `${path} is now refused.`,
  },
  output: {
    value: (path: string, value: string) => `${path} can now be ${value}, which clients do not expect.`,
    limit: (path: string, limit: string) => `${path} may no longer ${limit}, which clients expect.`,
    missing: (path: string) => `${path} can now be missing.`,
    removed: (path: string) => `${path} was removed.`,
    extra: (path: string) => `${path} is new in a strict object, so clients would refuse it.`,
  },
};

/**
 * Both directions follow one rule: the reader must accept all that the writer may send.
 * An input is written by an old client for the new server, and an output the other way round.
 */
export function createSchemaComparer(
  direction: Direction,
  oldSchemas: NamedSchemas,
  newSchemas: NamedSchemas,
): CompareSchemas {
  const say = sentences[direction];
  /** Orders an old and a new thing as writer and reader, or the other way round. */
  const flip = <T>(first: T, second: T): [T, T] =>
    direction === "input" ? [first, second] : [second, first];
  const inProgress = new Set<string>();

  function compare(before: Schema, after: Schema, path: string): string[] {
    const pair = JSON.stringify([before, after]);
    // A recursive schema has come round to where it began.
    if (inProgress.has(pair)) return [];
    inProgress.add(pair);

    const [written, read] = flip(optionsOf(before, oldSchemas), optionsOf(after, newSchemas));
    const problems = written.flatMap((writer) => {
      const attempts = read
        .filter((reader) => couldRead(writer, reader) || fallsBack(writer, reader))
        .map((reader) => compareOptions(writer, reader, path));
      return attempts.toSorted((a, b) => a.length - b.length)[0] ?? [say.value(path, describe(writer))];
    });
    inProgress.delete(pair);
    return problems;
  }

  /** Only clients may fall back: a server that did would misread what an old client asks for. */
  function fallsBack(writer: Option, reader: Option): boolean {
    return direction === "output" && "x-fallback" in reader && "const" in reader && "const" in writer;
  }

  function compareOptions(writer: Option, reader: Option, path: string): string[] {
    if ("const" in writer || reader["x-any"]) return [];
    const [before, after] = flip(writer, reader);
    const problems = exceededLimits(writer, reader).map((limit) => say.limit(path, limit));

    for (const [key, suffix] of nested) {
      if (before[key] && after[key]) problems.push(...compare(before[key], after[key], path + suffix));
    }
    before.prefixItems?.forEach((item, index) => {
      problems.push(...compare(item, after.prefixItems?.[index] ?? item, `${path}[${index}]`));
    });
    if (writer.type === "object") problems.push(...compareFields(before, after, before.name ?? path));
    return problems;
  }

  function compareFields(before: Schema, after: Schema, owner: string): string[] {
    const [writer, reader] = flip(before, after);
    const names = new Set([...fieldsOf(before, {}), ...fieldsOf(after, {})].map((field) => field.name));

    return [...names.union(new Set(reader.required))].flatMap((name) => {
      const path = `${owner}.${name}`;
      const [oldField, newField] = [before.properties?.[name], after.properties?.[name]];
      if (oldField && !newField) return [say.removed(path)];

      const problems = oldField && newField ? compare(oldField, newField, path) : [];
      if (reader.required?.includes(name) && !writer.required?.includes(name))
        problems.push(say.missing(path));
      if (reader.additionalProperties === false && !reader.properties?.[name]) problems.push(say.extra(path));
      return problems;
    });
  }

  return compare;
}

const nested = [
  ["items", "[]"],
  ["additionalProperties", ".*"],
  ["propertyNames", "'s key"],
] as const;

/** One thing that a value can be: a member of a union or a value of an enum. */
type Option = Schema & { name?: string };

function optionsOf(schema: Option, named: NamedSchemas): Option[] {
  return membersOf(schema).flatMap((member) => {
    const name = nameOf(member);
    if (name) return optionsOf({ ...resolve(member, named), name }, named);
    return valuesOf(member)?.map((value) => ({ ...member, enum: undefined, const: value })) ?? [member];
  });
}

function couldRead(writer: Option, reader: Option): boolean {
  if (reader["x-any"]) return true;
  if ("const" in reader) return "const" in writer && writer.const === reader.const;
  if ("const" in writer) {
    const isScalar = reader.type !== "object" && reader.type !== "array";
    // `Schema` is a part of the JSON Schema that zod reads.
    return (
      isScalar && z.fromJSONSchema(reader as z.core.JSONSchema.JSONSchema).safeParse(writer.const).success
    );
  }
  return writer.type === reader.type || (writer.type === "integer" && reader.type === "number");
}

const typeWords: Record<string, string> = {
  string: "any string",
  integer: "an integer",
  number: "a fractional number",
  boolean: "a boolean",
  array: "an array",
  object: "an object",
  null: "null",
};

function describe(option: Option): string {
  if (option["x-any"]) return "any JSON";
  return "const" in option ? JSON.stringify(option.const) : (typeWords[String(option.type)] ?? "what it was");
}

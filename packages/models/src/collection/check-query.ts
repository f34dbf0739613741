import { z } from "zod";
import { findWhereProblems } from "./check-view.ts";
import { bareOf } from "./fields.ts";
import { isTextField } from "./query.ts";
import { reservedFilters } from "./reserved-fields.ts";
import type { Collection } from "./types.ts";

type Declaration = Pick<
  Collection,
  "fields" | "relations" | "restricted" | "namedChanges" | "onDevice" | "query" | "hasQueryRoutes"
>;

export function* findQueryProblems(declaration: Declaration): Generator<string> {
  const { fields, relations, restricted, namedChanges, onDevice, query, hasQueryRoutes } = declaration;
  const isA = (key: string, ...types: (new (...args: never[]) => unknown)[]): boolean =>
    types.some((type) => fields[key] && bareOf(fields[key]) instanceof type);

  if (onDevice && Object.keys(onDevice).length === 0)
    yield "has an empty onDevice. Name a field, or remove it.";
  yield* findWhereProblems(fields, onDevice ?? {}, "is on the device");
  for (const key of Object.keys(onDevice ?? {})) {
    if (Object.hasOwn(restricted, key))
      yield `cannot be on the device by "${key}", which is restricted: the rows there would give it away.`;
  }
  if (!hasQueryRoutes) return;

  if ("get" in namedChanges) yield 'has a named change "get", a name that its query needs. Rename it.';
  for (const key of query.filter) {
    const isId = key === "id" || (relations[key] ? relations[key].type !== "file" : isA(key, z.ZodUUID));
    if (reservedFilters.includes(key))
      yield `cannot filter by "${key}", a name that its query needs. Rename it.`;
    if (!isId && !isA(key, z.ZodEnum, z.ZodBoolean, z.ZodISODate))
      yield `cannot filter by "${key}", which is no enum, boolean, day, reference or member field.`;
  }
  for (const key of query.sort) {
    const isOrdered = isTextField(fields[key]) || isA(key, z.ZodNumber, z.ZodISODate, z.ZodISODateTime);
    if (!isOrdered && key !== "createdAt" && key !== "updatedAt")
      yield `cannot sort by "${key}", which is no text, number, day or time field.`;
  }
  for (const key of query.search) {
    if (!isTextField(fields[key])) yield `cannot search "${key}", which is no text field.`;
  }
}

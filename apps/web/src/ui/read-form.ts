import { z } from "zod";
import { type Control, entriesOf, hasDefault } from "./form-controls.ts";

type Schema = z.core.$ZodType;

type Reading = {
  values: Record<string, unknown>;
  /** The name that stands for each path in `values`. They differ where the numbers of an array's rows have gaps. */
  names: Map<string, string>;
};

/**
 * What the controls hold, each in the type that its field of `schema` asks for. A name such as `items.0.part` makes
 * objects and arrays. `edited` has the names of those that the user has changed.
 */
export function readForm(schema: Schema, controls: Control[], edited: Set<string>): Reading {
  const names = new Map<string, string>();

  /** `group` are the controls whose names start with `prefix`. */
  function readParts(
    parent: Schema,
    group: Control[],
    prefix: string,
    pathPrefix: string,
  ): [string, unknown][] {
    const keyOf = ({ name }: Control): string => {
      const rest = name.slice(prefix.length);
      return fieldOf(parent, rest) && !listOf(parent) ? rest : rest.replace(/\..*/, "");
    };
    const keys = [...new Set(group.map(keyOf))];
    if (listOf(parent)) keys.sort((a, b) => Number(a) - Number(b));
    const parts: [string, unknown][] = [];

    for (const key of keys) {
      const [name, path] = [prefix + key, pathPrefix + (listOf(parent) ? parts.length : key)];
      names.set(path, name);
      const own = group.filter((control) => keyOf(control) === key);
      const value = readValue(fieldOf(parent, key) ?? z.unknown(), own, name, path);
      if (value !== undefined) parts.push([key, value]);
    }
    return parts;
  }

  function readValue(field: Schema, group: Control[], name: string, path: string): unknown {
    const inside = group.filter((control) => control.name !== name);
    if (inside.length === 0) return readField(field, group, edited.has(name));

    const parts = readParts(field, inside, `${name}.`, `${path}.`);
    if (listOf(field)) return parts.map(([, value]) => value);
    const isBlank = inside.every((control) => entriesOf(control).length === 0);
    if (isBlank && isNullable(field)) return null;
    return isBlank && field._zod.optin && !inside.some(hasDefault) ? undefined : Object.fromEntries(parts);
  }

  return { values: Object.fromEntries(readParts(schema, controls, "", "")), names };
}

function readField(field: Schema, group: Control[], isEdited: boolean): unknown {
  const list = listOf(field);
  const boxes = group.filter((control) => control.type === "checkbox");
  const isList = Boolean(list) || boxes.length > 1 || group.some((one) => one.hasAttribute("multiple"));
  const item = list?.element ?? field;
  const values = group.flatMap((control) =>
    entriesOf(control)
      .filter((entry) => !isOnlySpace(item, entry))
      .map((entry) => firstToFit(item, readingsOf(entry, control.type))),
  );
  const blank = (empty: unknown): unknown => readBlank(field, empty, group.some(hasDefault), isEdited);

  if (isList) return values.length > 0 ? values : blank([]);
  const [box] = boxes;
  if (box) return firstToFit(field, ["checked" in box && box.checked, values.at(-1) ?? blank(undefined)]);
  return (
    values.at(-1) ?? blank(group.some(({ type }) => type === "number" || type === "file") ? undefined : "")
  );
}

/** It looks blank, so it is, unless the field takes it as it is, as a password may. */
function isOnlySpace(field: Schema, entry: string | File): boolean {
  return typeof entry === "string" && /^[\s\p{DI}]*$/u.test(entry) && issuesOf(field, entry).length > 0;
}

/** What an entry can mean, the likeliest first. */
function readingsOf(entry: string | File, type: string): unknown[] {
  if (typeof entry !== "string") return [entry];
  if (type === "number" || type === "range") return [Number(entry), entry];
  if (type === "date") return [entry, new Date(entry)];
  if (type === "time") return [entry, `${entry}:00`];
  // On the clock of this browser.
  if (type === "datetime-local") return [entry, new Date(entry).toJSON(), new Date(entry)];
  if (entry === "true" || entry === "false") return [entry, entry === "true"];
  return entry.trim() === "" ? [entry] : [entry, Number(entry)];
}

/** Blank means absent, unless that would hide a message or leave a stored value as it was. */
function readBlank(field: Schema, empty: unknown, hadValue: boolean, isEdited: boolean): unknown {
  if (!Array.isArray(empty) && isNullable(field)) return null;
  if (!field._zod.optin) return empty;

  const issues = issuesOf(field, empty);
  const clears = issues.length === 0 && (hadValue || isEdited);
  const mayNotBeCleared = hadValue && issues.some(({ code }) => code === "too_small");
  return clears || mayNotBeCleared ? empty : undefined;
}

const misfits = ["invalid_type", "invalid_value", "invalid_format", "invalid_union"];

/** The first reading of the right kind. It may still be too long or too small, which the form then says. */
function firstToFit(field: Schema, readings: unknown[]): unknown {
  const index = readings.findIndex(
    (value) => !issuesOf(field, value).some(({ code }) => misfits.includes(code)),
  );
  return readings[Math.max(index, 0)];
}

function issuesOf(field: Schema, value: unknown): { code: string }[] {
  try {
    return z.safeParse(field, value).error?.issues ?? [];
  } catch {
    // A `z.preprocess` may take for granted that it gets text.
    return [{ code: "invalid_type" }];
  }
}

function fieldOf(schema: Schema, key: string): Schema | undefined {
  return layersOf(schema).flatMap((layer) => {
    if (layer instanceof z.ZodArray) return layer.element;
    if (layer instanceof z.ZodRecord) return key.includes(".") ? [] : layer.valueType;
    return (layer instanceof z.ZodObject && layer.shape[key]) || [];
  })[0];
}

const listOf = (field: Schema): z.ZodArray | undefined =>
  layersOf(field).find((layer) => layer instanceof z.ZodArray);

const isNullable = (field: Schema): boolean =>
  layersOf(field).some((layer) => layer instanceof z.ZodNullable);

/** A schema and those that it wraps or joins, as far as they describe its input. */
function layersOf(schema: Schema): Schema[] {
  return [schema, ...innerOf(schema).flatMap(layersOf)];
}

function innerOf(schema: Schema): readonly Schema[] {
  if (schema instanceof z.ZodPipe) return [schema.in];
  if (schema instanceof z.ZodUnion) return schema.options;
  if (schema instanceof z.ZodIntersection) return [schema.def.left, schema.def.right];
  if (schema instanceof z.ZodLazy) return [schema.unwrap()];
  const { def } = schema._zod;
  return "innerType" in def && def.innerType instanceof z.ZodType ? [def.innerType] : [];
}

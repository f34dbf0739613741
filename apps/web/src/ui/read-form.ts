import { z } from "zod";
import { type Control, entriesOf, hasDefault } from "./form-controls.ts";

type Schema = z.core.$ZodType;

/**
 * What the controls hold, each in the type that its field of `schema` asks for.
 * `edited` has the names of those that the user has changed.
 */
export function readForm(schema: Schema, controls: Control[], edited: Set<string>): Record<string, unknown> {
  const names = new Set(controls.map((control) => control.name));
  const values = [...names].map((name) => {
    const group = controls.filter((control) => control.name === name);
    return [name, readField(fieldOf(schema, name) ?? z.unknown(), group, edited.has(name))];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

function readField(field: Schema, group: Control[], isEdited: boolean): unknown {
  const list = layersOf(field).find((layer) => layer instanceof z.ZodArray);
  const boxes = group.filter((control) => control.type === "checkbox");
  const isList = Boolean(list) || boxes.length > 1 || group.some((one) => one.hasAttribute("multiple"));
  const values = group.flatMap((control) =>
    entriesOf(control).map((entry) => firstToFit(list?.element ?? field, readingsOf(entry, control.type))),
  );
  const blank = (empty: unknown): unknown => readBlank(field, empty, group.some(hasDefault), isEdited);

  if (isList) return values.length > 0 ? values : blank([]);
  const [box] = boxes;
  if (box) return firstToFit(field, ["checked" in box && box.checked, values.at(-1) ?? blank(undefined)]);
  return (
    values.at(-1) ?? blank(group.some(({ type }) => type === "number" || type === "file") ? undefined : "")
  );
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
  const layers = layersOf(field);
  if (!Array.isArray(empty) && layers.some((layer) => layer instanceof z.ZodNullable)) return null;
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

function fieldOf(schema: Schema, name: string): Schema | undefined {
  return layersOf(schema).flatMap((layer) => (layer instanceof z.ZodObject && layer.shape[name]) || [])[0];
}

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

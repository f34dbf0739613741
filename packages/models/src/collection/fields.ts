import { z } from "zod";
import { endsInUtc } from "../in-utc.ts";
import { CollectionFile, FileInput } from "./file-schemas.ts";
import { collectionLimits } from "./limits.ts";
import type { CollectionFields } from "./types.ts";

type Schema = z.core.$ZodType;

export function mapFields(
  fields: CollectionFields,
  change: (field: z.ZodType, key: string) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, change(field, key)]));
}

export const hasDefault = (field: z.ZodType): boolean => field instanceof z.ZodDefault;

export const withoutDefault = (field: Schema): Schema =>
  field instanceof z.ZodDefault ? field.unwrap() : field;

export const isNullable = (field: Schema): boolean => withoutDefault(field) instanceof z.ZodNullable;

/** The schema of a field's value, without its default, its `null` and its fallback. */
export const bareOf = (field: Schema): Schema =>
  field instanceof z.ZodDefault ||
  field instanceof z.ZodNullable ||
  field instanceof z.ZodCatch ||
  field instanceof z.ZodOptional
    ? bareOf(field.unwrap())
    : field;

/** A field that may be `null` may be left out. */
const withNullDefault = (field: z.ZodType): z.ZodType =>
  field instanceof z.ZodNullable ? field.default(null) : field;

/** An enum's `.catch(…)` is for reading an option of a later release. In a write, it would hide bad input. */
export function withoutFallback(field: z.ZodType): z.ZodType {
  if (!(field instanceof z.ZodCatch || field instanceof z.ZodNullable || field instanceof z.ZodDefault))
    return field;
  const { innerType } = field.def;
  const inner = innerType instanceof z.ZodType ? withoutFallback(innerType) : field;
  if (field instanceof z.ZodCatch) return inner;
  return inner === innerType
    ? field
    : z.clone<z.ZodType>(field, Object.assign({}, field.def, { innerType: inner }));
}

export const asNew = (field: z.ZodType): z.ZodType => withNullDefault(withoutFallback(field));

/** In an update, a field that is left out stays as it is. zod's own `partial` would reset it to its default. */
export const asChange = (field: z.ZodType): Schema => z.optional(withoutDefault(withoutFallback(field)));

/**
 * In a stored row, a field has its type but not its limits. Otherwise one title that SQL made too long, or a
 * limit that was lowered, would make the whole collection unreadable. Its default serves for older rows.
 */
export function asStored(declared: z.ZodType): Schema {
  const field = withNullDefault(declared);
  const bare = withoutLimits(withoutDefault(field), storedKinds);
  const stored = field instanceof z.ZodDefault ? z._default(bare, () => field.def.defaultValue) : bare;
  const { description } = declared;
  return description && stored instanceof z.ZodType ? stored.describe(description) : stored;
}

/** A restricted field is absent for some, and nothing may fill it in. */
export const asRestricted = (field: z.ZodType): Schema => z.optional(withoutDefault(asStored(field)));

/** A value that its author saw, which may be outside the field's limits as a stored one may. */
export const asExpected = (field: z.ZodType): Schema =>
  z.optional(withoutLimits(withoutDefault(withoutFallback(field)), expectedKinds));

/** What stands for each kind of value that a write and a row spell differently. */
type Kinds = { file: Schema; time: Schema; id: Schema; listOf(item: Schema): Schema };

const storedKinds: Kinds = { file: CollectionFile, time: z.iso.datetime(), id: z.guid(), listOf: z.array };

const anyId = z.guid().toLowerCase();

const expectedKinds: Kinds = {
  file: z.union([anyId, z.object({ id: anyId })]),
  time: z.iso.datetime({ offset: true }),
  id: anyId,
  listOf: (item) => z.array(item).max(collectionLimits.expectedItems),
};

function withoutLimits(field: Schema, kinds: Kinds): Schema {
  if (field instanceof z.ZodNullable) return z.nullable(withoutLimits(field.unwrap(), kinds));
  if (field instanceof z.ZodArray) return kinds.listOf(withoutLimits(field.element, kinds));
  if (field instanceof z.ZodUnion && field.options === FileInput.options) return kinds.file;
  const { def } = field._zod;
  if (endsInUtc(field)) return kinds.time;
  if (field instanceof z.ZodUUID) return kinds.id;
  if (field instanceof z.ZodEmail || field instanceof z.ZodURL) return z.string();
  if (def.type !== "string" && def.type !== "number") return field;
  // That a number is whole is part of its type.
  const checks = def.checks?.filter((check) => check._zod.def.check === "number_format");
  return z.clone(field, { ...def, checks });
}

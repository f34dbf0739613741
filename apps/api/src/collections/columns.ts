import { isDeepStrictEqual } from "node:util";
import { bareOf, type Collection, type CollectionRelation, isNullable } from "@repo/models";
import type { Column } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import {
  bigint,
  boolean,
  date,
  doublePrecision,
  integer,
  type PgColumnBuilderBase,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { z } from "zod";
import { isoTime, jsonValue } from "../db/columns.ts";

type Builder = PgColumnBuilderBase & { notNull(): Builder; default(value: unknown): Builder };

/** As Postgres knows it. */
export const columnNameOf = (column: Column): string =>
  column.keyAsName ? toSnakeCase(column.name) : column.name;

/** A column for each field of a collection. */
export function columnsOf({ fields, relations }: Collection): Record<string, PgColumnBuilderBase> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => {
      const bare = columnFor(bareOf(field), relations[key]);
      const takesNull = isNullable(field) || z.safeParse(bareOf(field), null).success;
      const column = takesNull ? bare : bare.notNull();
      const fixed = fixedDefaultOf(field);
      return [key, fixed === undefined || fixed === null ? column : column.default(fixed)];
    }),
  );
}

function columnFor(value: z.core.$ZodType, relation: CollectionRelation | undefined): Builder {
  if (relation?.type === "member" && relation.isList) return uuid().array();
  if (value instanceof z.ZodUUID || value instanceof z.ZodGUID) return uuid();
  if (value instanceof z.ZodISODate) return date();
  if (value instanceof z.ZodISODateTime) return isoTime();
  if (value instanceof z.ZodBoolean) return boolean();
  if (value instanceof z.ZodNumber && value.format === "int32") return integer();
  if (value instanceof z.ZodNumber) return value.isInt ? bigint({ mode: "number" }) : doublePrecision();
  const isOption = value instanceof z.ZodEnum && value.options.every((option) => typeof option === "string");
  return isOption || value._zod.def.type === "string" ? text() : jsonValue();
}

/** Not one that is worked out each time, such as today or a random code: each day would ask for another migration. */
function fixedDefaultOf(field: z.ZodType): unknown {
  const value = bareOf(field);
  if (
    !(field instanceof z.ZodDefault) ||
    value instanceof z.ZodISODate ||
    value instanceof z.ZodISODateTime
  ) {
    return undefined;
  }
  const [once, again] = [field.def.defaultValue, field.def.defaultValue];
  return isDeepStrictEqual(once, again) ? once : undefined;
}

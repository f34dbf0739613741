import { bareOf, type Collection } from "@repo/models";
import { type Column, type SQL, sql } from "drizzle-orm";
import { type CheckBuilder, check } from "drizzle-orm/pg-core";
import pg from "pg";
import { z } from "zod";

/**
 * A column holds more than its field: `infinity` is a date, and any text an option. One such value from plain SQL
 * would make the whole list fail, so Postgres is told to refuse it.
 */
export function readableChecks({ Row }: Collection, columns: Record<string, Column>): CheckBuilder[] {
  return Object.entries(Row instanceof z.ZodObject ? Row.shape : {}).flatMap(([key, field]) => {
    const condition = columns[key] && conditionOf(columns[key], bareOf(field));
    return condition ? check(`readable_${key}`, condition) : [];
  });
}

function conditionOf(column: Column, field: z.core.$ZodType): SQL | undefined {
  if (field instanceof z.ZodEnum) {
    const options = field.options.map((option) => pg.escapeLiteral(String(option)));
    return sql`${column}::text in (${sql.raw(options.join(", "))})`;
  }
  if (field instanceof z.ZodISODate) return sql`${column} between '0001-01-01' and '9999-12-31'`;
  if (field instanceof z.ZodISODateTime) {
    return sql`${column} between '0001-01-01T00:00:00Z' and '9999-12-31T23:59:59.999Z'`;
  }
  // To Postgres, NaN is more than infinity.
  if (field instanceof z.ZodNumber && !field.format) return sql`abs(${column}::float8) < 'Infinity'`;
  return undefined;
}

import {
  bareOf,
  type CollectionQuestion,
  Day,
  Int32,
  isTextField,
  sortedPartOf,
  Text,
  Time,
} from "@repo/models";
import { and, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { readCursor, writeCursor } from "../db/paging.ts";
import { toSortValue } from "./query-columns.ts";
import type { Row, StoredCollection } from "./stored.ts";
import { columnOf } from "./where.ts";

/** Where a row is in an order. */
type Place = { value: unknown; id: string };

/** One sort of a query: by a field and then by id, with the rows that have no value last. */
type Order = {
  placeOf(row: Row): Place;
  writeCursor(row: Row): string;
  readCursor(cursor: string | undefined): Place | undefined;
  /** Selects the next `count` of the `total` rows that match. */
  next(
    matching: SQL | undefined,
    page: { after?: Place; count: number; total: number },
  ): { where: SQL; orderBy: SQL[] };
};

/** So few are quicker to find and then sort. Left to itself, Postgres may walk the whole sort index in search of them. */
const fewRows = 1000;

export function orderOf(stored: StoredCollection, { sortKey, isDescending }: CollectionQuestion): Order {
  const { collection, table, columns } = stored;
  const column = columnOf(stored, sortKey);
  const sortValue = toSortValue(collection, sortKey, column);
  const sortsText = isTextField(collection.fields[sortKey]);
  const direction = sql.raw(isDescending ? "desc" : "asc");
  const isPast = sql.raw(isDescending ? "<" : ">");
  const sort = `${sortKey} ${isDescending}`;

  const placeOf = ({ id, [sortKey]: value }: Row): Place => ({
    id,
    value: sortsText && typeof value === "string" ? sortedPartOf(value) : value,
  });

  /** An index has nulls at one end, and they go last in both directions. So they are a part of their own. */
  function partsAfter(after: Place | undefined): (SQL | undefined)[] {
    if (after?.value === null) return [and(isNull(column), sql`${columns.id} ${isPast} ${after.id}`)];
    const last = after && toSortValue(collection, sortKey, sql.param(after.value));
    const withValue = after
      ? sql`(${sortValue}, ${columns.id}) ${isPast} (${last}, ${after.id})`
      : isNotNull(column);
    return column.notNull ? [withValue] : [withValue, isNull(column)];
  }

  return {
    placeOf,
    writeCursor: (row) => writeCursor({ sort, ...placeOf(row) }),
    readCursor(cursor) {
      const value = sortsText ? Text.nullable() : cursorValueOf(collection.fields[sortKey]);
      return readCursor(cursor, z.object({ sort: z.literal(sort), value, id: z.guid() }));
    },

    next(matching, { after, count, total }) {
      // `offset 0` has Postgres plan the inner query by itself.
      const parts = partsAfter(after).map(
        (part) => sql`(
          select id from (
            select ${columns.id} as id, ${sortValue} as value from ${table} where ${and(matching, part)}
            ${total < fewRows ? sql`offset 0` : undefined}
          ) found order by value ${direction}, id ${direction} limit ${count})`,
      );
      return {
        where: sql`${columns.id} = any(array(${sql.join(parts, sql` union all `)}))`,
        orderBy: [sql`${sortValue} ${direction} nulls last`, sql`${columns.id} ${direction}`],
      };
    },
  };
}

/** Without its field's limits, which a stored value may be outside of. `createdAt` and `updatedAt` are no fields. */
function cursorValueOf(field: z.ZodType | undefined): z.ZodType {
  const bare = field && bareOf(field);
  if (bare instanceof z.ZodNumber)
    return (bare.format === "int32" ? Int32 : bare.isInt ? z.int() : z.number()).nullable();
  return (bare instanceof z.ZodISODate ? Day : Time).nullable();
}

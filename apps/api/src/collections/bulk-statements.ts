import { getTableColumns, sql } from "drizzle-orm";
import type { PgColumn, SelectedFieldsFlat } from "drizzle-orm/pg-core";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { columnNameOf } from "./columns.ts";
import type { WriteType } from "./statements.ts";
import type { StoredCollection, Values } from "./stored.ts";

/** Postgres reads it as it would a parameter. `undefined` for what a custom column makes and JSON cannot carry, such as bytes. */
function encode(column: PgColumn, value: unknown): unknown {
  if (value === null) return null;
  const sent = column.mapToDriverValue(value);
  if (typeof sent === "string") return /^jsonb?$/.test(column.getSQLType()) ? JSON.parse(sent) : sent;
  return typeof sent === "boolean" || Number.isFinite(sent) ? sent : undefined;
}

/**
 * Writes many rows that have the same fields. They travel as one parameter: drizzle is slow to build thousands. Returns
 * nothing, and writes nothing, if a value cannot travel that way.
 */
export function writeAtOnce(
  tx: Queries,
  { table, tableName, columns }: StoredCollection,
  type: WriteType,
  rows: (Values & { id: string })[],
  returning: SelectedFieldsFlat,
): Promise<Values[]> | undefined {
  if (type === "delete") {
    return tx
      .delete(table)
      .where(
        isAnyOf(
          columns.id,
          rows.map(({ id }) => id),
        ),
      )
      .returning(returning);
  }
  const written = Object.entries(getTableColumns(table)).filter(([key]) => rows[0]?.[key] !== undefined);
  const json = rows.map((row) =>
    Object.fromEntries(written.map(([key, column]) => [columnNameOf(column), encode(column, row[key])])),
  );
  if (json.some((row) => Object.values(row).includes(undefined))) return undefined;
  const given = sql`json_populate_recordset(null::${table}, ${JSON.stringify(json)}) as given`;

  if (type === "update") {
    const changes = written.flatMap(([key, column]) =>
      key === "id" ? [] : [[key, sql`given.${sql.identifier(columnNameOf(column))}`]],
    );
    return tx
      .update(table)
      .set(Object.fromEntries(changes))
      .from(given)
      .where(sql`${columns.id} = given.id`)
      .returning(returning);
  }
  // drizzle's own insert would list every column, and a SELECT cannot say DEFAULT. Under the table's name, the new
  // rows are read as if from the table.
  const names = sql.join(
    written.map(([, column]) => sql.identifier(columnNameOf(column))),
    sql`, `,
  );
  const inserted = tx
    .$with(tableName, {})
    .as(
      sql`insert into ${table} (${names}) select ${names} from ${given} on conflict (id) do nothing returning *`,
    );
  return tx.with(inserted).select(returning).from(table);
}

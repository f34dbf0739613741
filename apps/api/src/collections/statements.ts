import { and, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { type Preparable, type Prepared, prepare } from "../db/prepare.ts";
import { isMemberOf } from "../platform/access/teams.ts";
import { writeAtOnce } from "./bulk-statements.ts";
import { epochOfWrite } from "./epoch.ts";
import { asRows, type Row, type StoredCollection, type Values } from "./stored.ts";

export type WriteType = "create" | "update" | "delete";

/** A row as it was written, and the epoch in which that happened. */
export type Returned = { row: Row; epoch: string };

/** The SQL for the rows of a collection's table. */
export type Statements = {
  /** Plain SQL does not take the scope's lock, so the rows get their own. With `userId`, an outsider locks none. */
  lock(tx: Queries, scopeId: string, ids: string[], userId?: string): Promise<Row[]>;
  /** As a rule one statement for all, which must have the same fields. A creation whose id is taken is missing from the result. */
  write(tx: Queries, type: WriteType, rows: (Values & { id: string })[]): Promise<Returned[]>;
  /** Whether `write` takes more than one row. */
  takesSeveral: boolean;
};

/** Each set of fields that is written has a statement of its own, which takes memory in every connection. */
const maxKept = 50;

export function createStatements(stored: StoredCollection): Statements {
  const { collection, table, columns, selection } = stored;
  const hasId = eq(columns.id, sql.placeholder("id"));
  const inScope = eq(columns.scopeId, sql.placeholder("scopeId"));
  const prepareLock = (...conditions: SQL[]): Prepared<Values[]> =>
    prepare((db) =>
      db
        .select(selection)
        .from(table)
        .where(and(inScope, ...conditions))
        .for("no key update"),
    );
  const lockOne = prepareLock(hasId);
  const lockSeveral = prepareLock(isAnyOf(columns.id, sql.placeholder("ids")));
  const lockIfMember =
    collection.scope === "team" ? prepareLock(hasId, isMemberOf("scopeId", "userId")) : lockOne;

  const allColumns = getTableColumns(table);
  // drizzle calls `$defaultFn` and `$onUpdate` as it builds, so a table with either is built anew for each row.
  const canKeep = Object.values(allColumns).every((column) => !column.defaultFn && !column.onUpdateFn);
  const kept = new Map<string, Prepared<Values[]>>();
  // `$` cannot start the name of a field.
  const returning = (): typeof selection => ({ ...selection, $epoch: epochOfWrite(stored) });

  function build(db: Queries, type: WriteType, slots: Values): Preparable<Values[]> {
    const { id: _, ...changes } = slots;
    if (type === "update") return db.update(table).set(changes).where(hasId).returning(returning());
    if (type === "delete") return db.delete(table).where(hasId).returning(returning());
    return db.insert(table).values(slots).onConflictDoNothing({ target: columns.id }).returning(returning());
  }

  function statementFor(type: WriteType, values: Values): Prepared<Values[]> {
    const keys = Object.keys(values).filter((key) => values[key] !== undefined);
    // A null goes into the statement, since drizzle would encode a placeholder's as if it were a value.
    const slots = keys.map((key) => [key, values[key] === null ? null : sql.placeholder(key)]);
    const shape = `${type} ${slots.map(([key, slot]) => (slot ? key : `${key}=null`))}`;
    const statement = kept.get(shape) ?? prepare((db) => build(db, type, Object.fromEntries(slots)));
    if (canKeep && kept.size < maxKept) kept.set(shape, statement);
    return statement;
  }

  return {
    takesSeveral: canKeep,

    async lock(tx, scopeId, ids, userId) {
      const lock = ids.length > 1 ? lockSeveral : userId ? lockIfMember : lockOne;
      return asRows(await lock(tx, { scopeId, ids, id: ids[0], userId }));
    },

    async write(tx, type, rows) {
      const atOnce = rows.length > 1 ? writeAtOnce(tx, stored, type, rows, returning()) : undefined;
      const written = atOnce ? await atOnce : [];
      if (!atOnce) for (const row of rows) written.push(...(await statementFor(type, row)(tx, row)));
      return asRows(written).map(({ $epoch, ...row }) => ({ row, epoch: String($epoch) }));
    },
  };
}

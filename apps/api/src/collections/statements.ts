import { and, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { type Preparable, type Prepared, prepare } from "../db/prepare.ts";
import { isMemberOf } from "../platform/access/teams.ts";
import { epochOfWrite } from "./epoch.ts";
import { explainConstraint } from "./refusals.ts";
import { asRows, type Row, type StoredCollection, type Values } from "./stored.ts";

type WriteType = "create" | "update" | "delete";

/** A row as it was written, and the epoch in which that happened. */
type Returned = { row: Row; epoch: string };

/** The SQL for one row of a collection's table. */
export type Statements = {
  /** Plain SQL does not take the scope's lock, so the row gets one of its own. With `userId`, an outsider locks none. */
  lock(tx: Queries, scopeId: string, id: string, userId?: string): Promise<Row | undefined>;
  /** Resolves to no row if a creation's id is taken. */
  write(tx: Queries, type: WriteType, values: Values & { id: string }): Promise<Returned[]>;
};

/** Each set of fields that is written has a statement of its own, which takes memory in every connection. */
const maxKept = 50;

export function createStatements(stored: StoredCollection): Statements {
  const { collection, table, columns, selection } = stored;
  const hasId = eq(columns.id, sql.placeholder("id"));
  const inScope = eq(columns.scopeId, sql.placeholder("scopeId"));
  const prepareLock = (condition?: SQL): Prepared<Values[]> =>
    prepare((db) =>
      db
        .select(selection)
        .from(table)
        .where(and(inScope, hasId, condition))
        .for("no key update"),
    );
  const lock = prepareLock();
  const lockIfMember = collection.scope === "team" ? prepareLock(isMemberOf("scopeId", "userId")) : lock;

  const allColumns = getTableColumns(table);
  // drizzle calls `$defaultFn` and `$onUpdate` as it builds, so a table with either is built anew each time.
  const canKeep = Object.values(allColumns).every((column) => !column.defaultFn && !column.onUpdateFn);
  const kept = new Map<string, Prepared<Values[]>>();

  function build(db: Queries, type: WriteType, slots: Values): Preparable<Values[]> {
    // `$` cannot start the name of a field.
    const returned = { ...selection, $epoch: epochOfWrite(stored) };
    const { id: _, ...changes } = slots;
    if (type === "update") return db.update(table).set(changes).where(hasId).returning(returned);
    if (type === "delete") return db.delete(table).where(hasId).returning(returned);
    return db.insert(table).values(slots).onConflictDoNothing({ target: columns.id }).returning(returned);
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
    lock: async (tx, scopeId, id, userId) =>
      asRows(await (userId ? lockIfMember : lock)(tx, { scopeId, id, userId }))[0],

    async write(tx, type, values) {
      try {
        const rows = asRows(await statementFor(type, values)(tx, values));
        return rows.map(({ $epoch, ...row }) => ({ row, epoch: String($epoch) }));
      } catch (error) {
        throw explainConstraint(collection, error);
      }
    },
  };
}

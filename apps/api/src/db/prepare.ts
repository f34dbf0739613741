import type { Queries } from "./database.ts";

type Values = Record<string, unknown>;

type Statement<Result> = { execute(values?: Values): Promise<Result> };

export type Preparable<Result> = { prepare(name: string): Statement<Result> };

/** `values` has one for each `sql.placeholder`. */
export type Prepared<Result> = (db: Queries, values?: Values) => Promise<Result>;

/**
 * Postgres keeps the plan of a statement that has a name. One that it made for a nearly empty table would go on
 * reading all of it until the next ANALYZE, so a statement gets its name only after this many runs.
 */
export const runsUnnamed = 1000;

let count = 0;

/**
 * For a query that runs all the time. drizzle then builds it, and Postgres plans it, once for each connection and not
 * at every call. Call it once, not for each request.
 *
 * @example
 * const selectNote = prepare((db) => db.select().from(notes).where(eq(notes.id, sql.placeholder("id"))));
 * const [note] = await selectNote(db, { id });
 */
export function prepare<Result>(build: (db: Queries) => Preparable<Result>): Prepared<Result> {
  const ownName = `prepared_${++count}`;
  let runs = 0;
  // A statement is tied to the client that it was built on: the pool, or a transaction's connection.
  const built = new WeakMap<object, { name: string; statement: Statement<Result> }>();

  return (db, values) => {
    const name = ++runs > runsUnnamed ? ownName : "";
    const client: object = Reflect.get(db, "$client") ?? db;
    let kept = built.get(client);
    if (kept?.name !== name) {
      kept = { name, statement: build(db).prepare(name) };
      built.set(client, kept);
    }
    return kept.statement.execute(values);
  };
}

import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import pg from "pg";
import type { Config } from "../env.ts";
import type { Lifecycle } from "../platform/lifecycle.ts";
import type { Logger } from "../platform/logger.ts";
import { isDatabaseUnavailable } from "./errors.ts";

/** What a repository needs: the database itself, or a transaction. */
export type Queries = Omit<NodePgDatabase, "transaction">;

export type Transaction = Queries & {
  /** The transaction's connection. Queries that are started together travel together, and run in order. */
  $client: pg.PoolClient;
  /** For what must not happen unless the change is stored, such as telling clients of it. */
  afterCommit(effect: () => void): void;
};

export type Database = Queries & {
  transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Runs several reads that all see the database as it was at one moment. */
  snapshot<Result>(work: (db: Queries) => Promise<Result>): Promise<Result>;
};

const casing = "snake_case";

export function connectDatabase(config: Config, log: Logger, lifecycle: Lifecycle): Database {
  const pool = new pg.Pool({
    connectionString: config.DATABASE_URL,
    max: config.DATABASE_POOL_SIZE,
    pipeline: true,
    // A database that is stuck must become an error, not a queue that grows.
    connectionTimeoutMillis: 5000,
    statement_timeout: 10_000,
    query_timeout: 11_000,
    lock_timeout: 5000,
    idle_in_transaction_session_timeout: 30_000,
  });
  // Without these listeners, a lost connection ends the process. A query that was running fails by itself.
  pool.on("error", (err) => log.warn({ err }, "Lost a database connection"));
  pool.on("connect", (connection) => connection.on("error", () => {}));
  lifecycle.onStop(() => pool.end());

  // drizzle's own transaction never returns its connection to the pool when BEGIN fails.
  async function transact<Result>(
    begin: string,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const connection = await pool.connect();
    const effects: (() => void)[] = [];
    const tx = Object.assign(drizzle(connection, { casing }), {
      afterCommit: (effect: () => void) => void effects.push(effect),
    });

    let result: Result;
    let isBroken = false;
    try {
      await connection.query(begin);
      result = await work(tx);
      await connection.query("commit");
    } catch (error) {
      isBroken = isDatabaseUnavailable(error) || !(await connection.query("rollback").catch(() => false));
      throw error;
    } finally {
      connection.release(isBroken);
    }
    for (const effect of effects) effect();
    return result;
  }

  return Object.assign(drizzle(pool, { casing }), {
    transaction: <Result>(work: (tx: Transaction) => Promise<Result>) => transact("begin", work),
    snapshot: <Result>(work: (db: Queries) => Promise<Result>) =>
      transact("begin isolation level repeatable read, read only", work),
  });
}

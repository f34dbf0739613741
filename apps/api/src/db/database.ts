import { setTimeout as delay } from "node:timers/promises";
import { getTableName } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import type { PgTable } from "drizzle-orm/pg-core";
import pg from "pg";
import { waitForDatabase } from "../core/activity.ts";
import type { Lifecycle } from "../core/lifecycle.ts";
import type { Logger } from "../core/logger.ts";
import type { Config } from "../env.ts";
import { Connection, PooledConnection } from "./connection.ts";
import { connectionOptions } from "./connection-options.ts";
import { isDatabaseUnavailable } from "./errors.ts";
import { createLockWaits } from "./lock-waits.ts";
import { createTransactions, type Transactions } from "./run-transactions.ts";
import { applySettings } from "./session-settings.ts";
import { casing, type Queries, type Transaction } from "./transaction.ts";
import { watchStatements } from "./watch-statements.ts";

export type { Queries, Transaction };

export type Database = Queries &
  Transactions & {
    /**
     * Runs several reads that all see the database as it was at one moment. Started together, they travel together. A
     * table that a migration rewrites after that moment looks empty, unless it is in `holding`.
     */
    snapshot<Result>(
      work: (db: Queries) => Promise<Result>,
      options?: { holding?: PgTable[] },
    ): Promise<Result>;
    /** The same database on connections of its own, for work that must not wait behind requests. */
    separatePool(size: number): Database;
  };

const queriesByConnection = new WeakMap<pg.PoolClient, Queries>();

/** Each connection keeps its drizzle, and so what `prepare` has built with it. */
function queriesOf(connection: pg.PoolClient): Queries {
  const queries = queriesByConnection.get(connection) ?? drizzle(connection, { casing });
  queriesByConnection.set(connection, queries);
  return queries;
}

export function connectDatabase(config: Config, log: Logger, lifecycle: Lifecycle): Database {
  const { statement_timeout, lock_timeout, idle_in_transaction_session_timeout, ...options } =
    connectionOptions(config);
  // A database that is stuck must become an error, not a queue that grows. The URL may choose other times.
  const timeouts = {
    statement_timeout: statement_timeout || 10_000,
    lock_timeout: lock_timeout || 5000,
    idle_in_transaction_session_timeout: idle_in_transaction_session_timeout || 30_000,
  };

  // Behind a pooler, each transaction may run on another session, so nothing is kept in one.
  const isPooled = config.DATABASE_POOLER === "on";
  const setUp = applySettings(isPooled ? "transaction" : "session", timeouts);
  const begin = (mode: string, first = ""): string =>
    `begin isolation level ${mode}; ${first} ${isPooled ? setUp : ""}`;

  const pool = new pg.Pool({
    connectionTimeoutMillis: 5000,
    query_timeout: 11_000,
    ...options,
    max: config.DATABASE_POOL_SIZE,
    pipeline: true,
    Client: isPooled ? PooledConnection : Connection,
    async onConnect(connection) {
      // Without a listener, a lost connection ends the process. A query that was running fails by itself.
      connection.on("error", () => {});
      if (!isPooled) await connection.query(setUp);
      if (connection instanceof Connection)
        connection.watch = watchStatements({ log, slowMs: config.SLOW_QUERY_MS, lockWaits });
    },
  });
  pool.on("error", (err) => log.warn({ err }, "Lost a database connection"));
  // A job that was cut off may never give its connection back.
  lifecycle.onStop(() => Promise.race([pool.end(), delay(1000, undefined, { ref: false })]));

  const connect = (): Promise<pg.PoolClient> =>
    pool.idleCount > pool.waitingCount ? pool.connect() : waitForDatabase(pool.connect(), "poolMs");

  // drizzle's own transaction never returns its connection to the pool when BEGIN fails.
  async function withConnection<Result>(
    use: (connection: pg.PoolClient) => Promise<Result>,
  ): Promise<Result> {
    const connection = await connect();
    let isBroken = false;
    try {
      return await use(connection);
    } catch (error) {
      isBroken = isDatabaseUnavailable(error) || !(await connection.query("rollback").catch(() => false));
      throw error;
    } finally {
      connection.release(isBroken);
    }
  }

  function snapshot<Result>(
    work: (db: Queries) => Promise<Result>,
    { holding = [] }: { holding?: PgTable[] } = {},
  ): Promise<Result> {
    // Before the first query, which fixes the moment.
    const locks = holding.map(
      (table) => `lock table public.${pg.escapeIdentifier(getTableName(table))} in access share mode;`,
    );
    return withConnection(async (connection) => {
      const begun = connection.query(begin("repeatable read, read only", locks.join(" ")));
      const [, result] = await Promise.all([begun, Promise.try(work, queriesOf(connection))]);
      await connection.query("commit");
      return result;
    });
  }

  /** Gives a lone query the settings too. The three statements travel together. */
  function queryInTransaction(query: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    return withConnection(async (connection) => {
      const [, result] = await Promise.all([
        connection.query(begin("read committed")),
        connection.query(query, values),
        connection.query("commit"),
      ]);
      return result;
    });
  }

  /** The pool's own `query` would send it from whichever request frees a connection, and it would count as that one's. */
  async function queryAlone(query: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    const connection = await connect();
    let isBroken = false;
    try {
      return await connection.query(query, values);
    } catch (error) {
      isBroken = isDatabaseUnavailable(error);
      throw error;
    } finally {
      connection.release(isBroken);
    }
  }

  const query = isPooled ? queryInTransaction : queryAlone;
  const lockWaits = createLockWaits((text) => query({ text }));
  // drizzle asks no more of a client than `query`, outside the transactions that are replaced below.
  const client = { query } as pg.Pool;

  const transactions = createTransactions({
    log,
    lifecycle,
    poolSize: config.DATABASE_POOL_SIZE,
    lockTimeoutMs: Number(timeouts.lock_timeout),
    beginStatement: begin("read committed"),
    withConnection: (use) => withConnection((connection) => use(connection, queriesOf(connection))),
  });
  const separatePool = (size: number): Database =>
    connectDatabase({ ...config, DATABASE_POOL_SIZE: size }, log, lifecycle);
  return Object.assign(drizzle({ client, casing }), transactions, { snapshot, separatePool });
}

import { AsyncLocalStorage } from "node:async_hooks";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import pLimit, { type LimitFunction } from "p-limit";
import type pg from "pg";
import { Connection } from "./connection.ts";
import { isDatabaseUnavailable } from "./errors.ts";

export const casing = "snake_case";

/** What a repository needs: the database itself, or a transaction. */
export type Queries = Omit<NodePgDatabase, "transaction">;

export type Transaction = Queries & {
  /** The transaction's connection. Queries that are started together travel together, and run in order. */
  $client: pg.PoolClient;
  /**
   * For what must not happen unless the change is stored, such as telling clients of it. Nobody waits for it, and
   * its failure is only logged.
   */
  afterCommit(effect: () => unknown): void;
  /** Sends one last statement together with the commit, which saves a round trip. If Postgres refuses it, nothing is stored. */
  withCommit(send: () => Promise<unknown>): void;
  /** Has `read` run once the first statement of `lock` has, and so see what was committed meanwhile, in one round trip. */
  lockThenRead<Locked, Found>(
    lock: () => PromiseLike<Locked>,
    read: () => PromiseLike<Found>,
  ): Promise<[Locked, Found]>;
  /**
   * If `work` throws, its statements and effects are undone, and the transaction can go on. Savepoints take turns,
   * but any other statement that is sent meanwhile counts as part of `work`.
   */
  savepoint<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Runs if the savepoint that this is called in is undone. */
  onUndo(undo: () => void): void;
  /**
   * Call it with a row's id before locking a row that many may want. If others here wait for that row already, the
   * transaction starts again once they are through, and has no connection until then.
   */
  takeTurn(id: string): void;
  /** How many statements its connection has been given so far. */
  countSent(): number;
  /** The same transaction, but each of its statements waits for `prepare`, which may send some on this one. */
  waitingFor(prepare: () => Promise<void>): Transaction;
  /** The same object for a transaction and for those, to keep things by. */
  identity: object;
};

type Opened = {
  tx: Transaction;
  /** Resolves to the effects that are now due. */
  commit(): Promise<(() => unknown)[]>;
};

/** The savepoint that the running code is inside, with the line of those that it opens. */
const enclosing = new AsyncLocalStorage<{ tx: Transaction; inTurn: LimitFunction }>();

/** Gives a connection's queries what a transaction has besides. The caller sends BEGIN, and on failure ROLLBACK. */
export function openTransaction(
  connection: pg.PoolClient,
  queries: Queries,
  takeTurn: Transaction["takeTurn"],
): Opened {
  const effects: (() => unknown)[] = [];
  const lastSends: (() => Promise<unknown>)[] = [];
  const undos: (() => void)[] = [];
  let outermost: LimitFunction | undefined;

  async function runInSavepoint<Result>(work: () => Promise<Result>): Promise<Result> {
    const before = { effects: effects.length, lastSends: lastSends.length, undos: undos.length };
    await connection.query("savepoint part");
    try {
      const result = await enclosing.run({ tx, inTurn: pLimit(1) }, work);
      await connection.query("release part");
      return result;
    } catch (error) {
      // A deadlock or an outage is no verdict on this work, so it fails the whole even if it is caught.
      if (isDatabaseUnavailable(error)) throw error;
      await connection.query("rollback to part; release part");
      effects.length = before.effects;
      lastSends.length = before.lastSends;
      for (const undo of undos.splice(before.undos).reverse()) undo();
      throw error;
    }
  }

  const countSent = (): number => (connection instanceof Connection ? connection.sent : 0);

  /**
   * drizzle sends a query as soon as its `then` is called, but does not promise to. So if `first` has sent nothing
   * by then, `next` waits for its answer.
   */
  async function inOrder<First, Next>(
    first: () => PromiseLike<First>,
    next: () => PromiseLike<Next>,
  ): Promise<[First, Next]> {
    const before = countSent();
    const started = first().then();
    if (countSent() === before) await started;
    return Promise.all([started, Promise.try(next)]);
  }

  function waitingFor(prepare: () => Promise<void>): Transaction {
    const query = (...args: unknown[]): unknown =>
      prepare().then(() => Reflect.apply(connection.query, connection, args));
    // drizzle asks no more of a client than `query`.
    const waiting = drizzle({ client: { query } as pg.PoolClient, casing });
    const savepoint: Transaction["savepoint"] = (work) => prepare().then(() => tx.savepoint(work));
    return Object.assign(waiting, hooks, { savepoint });
  }

  const hooks: Omit<Transaction, keyof Queries | "$client"> = {
    takeTurn,
    countSent,
    waitingFor,
    identity: {},
    lockThenRead: inOrder,
    afterCommit: (effect) => void effects.push(effect),
    withCommit: (send) => void lastSends.push(send),
    onUndo: (undo) => void undos.push(undo),
    savepoint(work) {
      const outer = enclosing.getStore();
      outermost ??= pLimit(1);
      return (outer?.tx === tx ? outer.inTurn : outermost)(() => runInSavepoint(work));
    },
  };
  const tx: Transaction = Object.assign(Object.create(queries), hooks);

  async function sendThenCommit([send, ...rest]: typeof lastSends): Promise<pg.QueryResult> {
    return send ? (await inOrder(send, () => sendThenCommit(rest)))[1] : connection.query("commit");
  }

  async function commit(): Promise<(() => unknown)[]> {
    const { command } = await sendThenCommit(lastSends);
    if (command !== "COMMIT")
      throw new Error("A statement failed and its error was caught, so nothing was stored.");
    return effects;
  }

  return { tx, commit };
}

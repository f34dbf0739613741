import type pg from "pg";
import { currentActivity, waitForDatabase } from "../core/activity.ts";
import type { Lifecycle } from "../core/lifecycle.ts";
import type { Logger } from "../core/logger.ts";
import { isDeadlock } from "./errors.ts";
import { openTransaction, type Queries, type Transaction } from "./transaction.ts";
import { createTurns, type Leave } from "./turns.ts";

type Read<Found> = (tx: Transaction) => Promise<Found>;
type Write<Found, Result> = (tx: Transaction, found: Found) => Promise<Result>;

type Options = {
  /** The id of a row that it will lock. It waits for that turn before it begins, and so need not start again. */
  turn?: string;
};

export type Transactions = {
  /**
   * After a deadlock, or a wait for its turn at a lock, `work` is run again. So what it does outside the database
   * belongs in `tx.afterCommit`.
   */
  transaction<Result>(work: (tx: Transaction) => Promise<Result>, options?: Options): Promise<Result>;
  /**
   * A transaction whose opening locks and reads travel with its BEGIN, which saves a round trip. `read` must not write:
   * if BEGIN failed, that would be stored by itself.
   */
  readThenWrite<Found, Result>(
    read: Read<Found>,
    write: Write<Found, Result>,
    options?: Options,
  ): Promise<Result>;
  /** Whether a transaction that locks the row with this id would have to wait for its turn. */
  isBusy(id: string): boolean;
};

type Parts = {
  log: Logger;
  lifecycle: Lifecycle;
  poolSize: number;
  lockTimeoutMs: number;
  beginStatement: string;
  /** Rolls back if `use` throws. */
  withConnection<Result>(
    use: (connection: pg.PoolClient, queries: Queries) => Promise<Result>,
  ): Promise<Result>;
};

const triesAfterDeadlock = 4;

class MustWait extends Error {
  readonly id: string;

  constructor(id: string) {
    super("This transaction must wait for its turn, and will then run again.");
    this.id = id;
  }
}

export function createTransactions({
  log,
  lifecycle,
  poolSize,
  lockTimeoutMs,
  beginStatement,
  withConnection,
}: Parts): Transactions {
  const turns = createTurns(Math.floor(poolSize / 5), lockTimeoutMs);
  const logFailedEffect = (err: unknown): void => log.error({ err }, "An effect failed after its commit");

  /** One that has waited for a turn is not sent back for another, so that it gets through in the end. */
  async function runOnce<Found, Result>(
    read: Read<Found>,
    write: Write<Found, Result>,
    turn: string | undefined,
  ): Promise<Result> {
    const held = new Map<string, Leave>(
      turn ? [[turn, await waitForDatabase(turns.wait(turn), "lockMs")]] : [],
    );
    let sentBack: MustWait | undefined;
    let hasEnded = false;

    function takeTurn(id: string): void {
      // Work that failed may have left some of itself running, whose turn nobody would give up.
      if (hasEnded || held.has(id)) return;
      if (!turn && turns.isBusy(id)) sentBack ??= new MustWait(id);
      if (sentBack) throw sentBack;
      held.set(id, turns.enter(id));
    }

    try {
      const { result, effects } = await withConnection(async (connection, queries) => {
        const { tx, commit } = openTransaction(connection, queries, takeTurn);
        const [, found] = await Promise.all([connection.query(beginStatement), read(tx)]);
        const result = await write(tx, found);
        // The work may have caught it.
        if (sentBack) throw sentBack;
        return { result, effects: await commit() };
      });
      for (const effect of effects) lifecycle.inBackground(() => Promise.try(effect).catch(logFailedEffect));
      return result;
    } catch (error) {
      throw sentBack ?? error;
    } finally {
      hasEnded = true;
      for (const leave of held.values()) leave();
    }
  }

  // A cascade takes its locks in an order of its own, so no order of ours can rule out a deadlock.
  async function readThenWrite<Found, Result>(
    read: Read<Found>,
    write: Write<Found, Result>,
    { turn }: Options = {},
  ): Promise<Result> {
    for (let deadlocks = 0; ; ) {
      try {
        return await runOnce(read, write, turn);
      } catch (err) {
        if (err instanceof MustWait) turn = err.id;
        else if (!isDeadlock(err) || deadlocks++ === triesAfterDeadlock) throw err;
        else
          log.warn(
            { ...currentActivity()?.ids, err },
            "A transaction deadlocked and runs again. Take its locks first, with platform.lock.",
          );
      }
    }
  }

  return {
    transaction: (work, options) => readThenWrite(async () => {}, work, options),
    readThenWrite,
    isBusy: turns.isBusy,
  };
}

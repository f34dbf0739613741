import { outsideActivity } from "../core/activity.ts";

type Statement = { text: string; sentAt: number; isWaiting: boolean };

/**
 * Tells which statements spend their time waiting for a lock, which Postgres does not say in its answer. One that asks
 * for a lock is taken to. About any other that takes long, such as an update of a row that is held, Postgres is asked.
 */
export type LockWaits = {
  add(text: string, sentAt: number): Statement;
  /** Gives whether it waited. */
  remove(statement: Statement): boolean;
};

const asksForLock = / for (no key update|update|key share|share)\b(?! skip)|pg_advisory_xact_lock/;

const checkMs = 100;

// By their text, since behind a pooler a connection has no process id of its own. Postgres cuts a long one short.
const selectWaiting = `select query from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

export function createLockWaits(query: (text: string) => Promise<{ rows: { query: string }[] }>): LockWaits {
  const unknown = new Set<Statement>();
  let isChecking = false;

  async function check(): Promise<void> {
    const slow = [...unknown].filter(({ sentAt }) => performance.now() - sentAt > checkMs / 2);
    // If the database cannot answer this, the statements fail too, and say why.
    const { rows } = slow.length > 0 ? await query(selectWaiting).catch(() => ({ rows: [] })) : { rows: [] };
    for (const statement of slow) {
      statement.isWaiting = rows.some((row) => statement.text.startsWith(row.query));
      if (statement.isWaiting) unknown.delete(statement);
    }
    isChecking = false;
    if (unknown.size > 0) checkSoon();
  }

  function checkSoon(): void {
    if (isChecking) return;
    isChecking = true;
    outsideActivity(() => setTimeout(check, checkMs).unref());
  }

  return {
    add(text, sentAt) {
      const statement = { text, sentAt, isWaiting: asksForLock.test(text) };
      if (statement.isWaiting) return statement;
      unknown.add(statement);
      checkSoon();
      return statement;
    },

    remove(statement) {
      unknown.delete(statement);
      return statement.isWaiting;
    },
  };
}

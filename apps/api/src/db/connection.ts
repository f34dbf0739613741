import pg from "pg";
import { isDatabaseUnavailable } from "./errors.ts";
import type { WatchStatement } from "./watch-statements.ts";

const inFailedTransaction = "25P02";

/** pg's client, for statements that travel together. The pool makes these in place of its own. */
export class Connection extends pg.Client {
  /** How many statements it has been given. They run in that order. */
  sent = 0;
  watch: WatchStatement | undefined;
  #outage: unknown;

  // `never` stands for each result of pg's overloads.
  override query(...args: unknown[]): never {
    this.sent += 1;
    const sentAt = performance.now();
    const result: unknown = Reflect.apply(super.query, this, args);
    if (!(result instanceof Promise)) return result as never;
    this.watch?.(String(Object(args[0]).text ?? args[0]), sentAt, result);
    return result.catch(this.#explain) as never;
  }

  /** When a lock times out, the statements behind it fail too, and theirs may be the error that is seen first. */
  #explain = (error: unknown): never => {
    const isKnockOn = error instanceof pg.DatabaseError && error.code === inFailedTransaction;
    if (!isKnockOn) this.#outage = isDatabaseUnavailable(error) ? error : undefined;
    throw this.#outage ?? error;
  };
}

/** A statement with a name is prepared once, in a session that a pooler then gives to someone else. */
export class PooledConnection extends Connection {
  override query(query: string | pg.QueryConfig | pg.Submittable, ...rest: unknown[]): never {
    return super.query(
      typeof query === "object" && "name" in query ? { ...query, name: undefined } : query,
      ...rest,
    );
  }
}

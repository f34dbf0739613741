import type pg from "pg";

/** Queries that are started together leave in one system call, which costs more than anything else about them. */
export function gatherWrites(connection: pg.Client): void {
  const { stream } = connection.connection;
  const send = connection.query;
  Object.assign(connection, {
    query(...args: unknown[]) {
      stream.cork();
      process.nextTick(() => stream.uncork());
      return Reflect.apply(send, connection, args);
    },
  });
}

import type pg from "pg";

type Query = string | pg.QueryConfig;

/** Queries that are started together leave in one system call, which costs more than anything else about them. */
export function gatherWrites(connection: pg.Client): void {
  const { stream } = connection.connection;
  beforeEachQuery(connection, (query) => {
    stream.cork();
    process.nextTick(() => stream.uncork());
    return query;
  });
}

/** A statement with a name is prepared once, in a session that a pooler then gives to someone else. */
export function dropStatementNames(connection: pg.ClientBase): void {
  beforeEachQuery(connection, (query) => (typeof query === "string" ? query : { ...query, name: undefined }));
}

function beforeEachQuery(connection: pg.ClientBase, hook: (query: Query) => Query): void {
  const send = connection.query;
  Object.assign(connection, {
    query: (query: Query, ...rest: unknown[]) => Reflect.apply(send, connection, [hook(query), ...rest]),
  });
}

import pg from "pg";
import { connectionOptions, type DatabaseAddress } from "./connection-options.ts";

const waysOut: [problem: RegExp, wayOut: string][] = [
  [/self.signed|unable to (get|verify)/i, "Set DATABASE_CA to your provider's CA certificate, or its path."],
  [
    /does not match certificate/,
    "Use the host name that the certificate is for, or sslmode=verify-ca with DATABASE_CA.",
  ],
  [/does not support SSL/, "Turn TLS on there, or leave out DATABASE_CA and the URL's sslmode."],
  [/no encryption|SSL.* required/i, "The server may want TLS: add ?sslmode=verify-full."],
  [/unsupported startup parameter/, "The pooler refuses that parameter: take it out of the URL."],
  [/password authentication failed/, "Check the password, and percent-encode any / ? # @ or % in it."],
];

/** A connection outside the pool and its timeouts, for the start. A failure names the setting to mend. */
export async function connectAlone(address: DatabaseAddress): Promise<pg.Client & AsyncDisposable> {
  const connection = new pg.Client({
    ...connectionOptions(address),
    connectionTimeoutMillis: 10_000,
    query_timeout: undefined,
    statement_timeout: undefined,
    lock_timeout: undefined,
    idle_in_transaction_session_timeout: undefined,
  });
  connection.on("error", () => {});
  try {
    await connection.connect();
  } catch (cause) {
    await connection.end();
    const reason = String(cause instanceof AggregateError ? cause.errors[0] : cause);
    const [, wayOut = ""] = waysOut.find(([problem]) => problem.test(reason)) ?? [];
    throw new Error(`Could not connect to the database at DATABASE_URL. ${reason}\n${wayOut}`.trim(), {
      cause,
    });
  }
  return Object.assign(connection, { [Symbol.asyncDispose]: () => connection.end() });
}

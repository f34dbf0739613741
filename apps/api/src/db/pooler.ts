import type pg from "pg";
import type { Config } from "../env.ts";
import { connectAlone } from "./connect-alone.ts";
import { onlyRow } from "./rows.ts";

/** A pooler in transaction mode would otherwise show only under load, as queries that fail now and then. */
export async function checkPooler(config: Config): Promise<void> {
  if (config.DATABASE_POOLER === "on") return;

  await using one = await connectAlone(config);
  const session = await findSession(one);
  // Postgres tells a client its session's id as it connects. A pooler makes one up.
  if ("processID" in one && one.processID === session) return;

  await using other = await connectAlone(config);
  const isKept = async (): Promise<boolean> => (await findSession(one)) === session;
  if ((await isKept()) && (await findSession(other)) !== session && (await isKept())) return;

  throw new Error("DATABASE_URL leads to a pooler in transaction mode. Set DATABASE_POOLER=on.");
}

async function findSession(connection: pg.Client): Promise<number> {
  // Some proxies share a session only until something is set in it, as the API's own connections do.
  await connection.query("set datestyle = iso");
  return onlyRow((await connection.query<{ id: number }>("select pg_backend_pid() as id")).rows).id;
}

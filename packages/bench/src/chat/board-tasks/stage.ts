import { startServer } from "../servers.ts";
import type { Run } from "../workloads/workload.ts";
import { addTeam, type Queries, type Team } from "./teams.ts";

const sizes = { "30,000 rows": 30_000, "10,000 rows": 10_000, "3,000 rows": 3000, "1,000 rows": 1000 };

export type Size = keyof typeof sizes;

export type Stage = AsyncDisposable & { db: Queries; url: string; team: Team };

/** The API on a new database, with one team. */
export async function prepare({ cluster }: Run, size: Size, env?: Record<string, string>): Promise<Stage> {
  await using setUp = new AsyncDisposableStack();
  const database = setUp.use(await cluster.createDatabase());
  const team = await addTeam(database.client, { size: 3, tasks: sizes[size] });
  await database.client.query("vacuum analyze");
  const { url } = setUp.use(await startServer("api", database.url, env));
  const cleanup = setUp.move();
  return { db: database.client, url, team, [Symbol.asyncDispose]: () => cleanup.disposeAsync() };
}

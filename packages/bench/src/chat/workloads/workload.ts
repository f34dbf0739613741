import type { Cluster, Member, Rooms } from "../database.ts";
import type { Comparison, Sample } from "../figures.ts";
import { type Server, type ServerName, startServer } from "../servers.ts";

export type Run = { cluster: Cluster; rounds: number; seconds: number };

export type Workload = (run: Run) => Promise<Comparison[]>;

/** Contenders take turns within each round, so that a slow minute on the machine slows them all. */
export async function takeTurns<Name extends string, Measured extends Sample>(
  { rounds }: Run,
  names: Name[],
  measure: (name: Name) => Promise<Measured>,
): Promise<[name: string, rounds: Measured[]][]> {
  const contenders = names.map((name): [Name, Measured[]] => [name, []]);
  for (let round = 1; round <= rounds; round++) {
    for (const [name, samples] of contenders) {
      const sample = await measure(name);
      console.log(`  round ${round} of ${rounds}, ${name}: ${Number(sample.value.toPrecision(3))}`);
      samples.push(sample);
    }
  }
  return contenders;
}

/** Gives `measure` a new server on a new database. */
export async function onFreshServer(
  { cluster }: Run,
  name: ServerName,
  rooms: Rooms,
  measure: (server: Server, members: Member[]) => Promise<Sample>,
): Promise<Sample> {
  await using database = await cluster.createDatabase();
  const members = await database.addRooms(rooms);
  await using server = await startServer(name, database.url);
  return await measure(server, members);
}

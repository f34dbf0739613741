import { createClient } from "@repo/client";
import type { boardTasksCollection, QueryOf } from "@repo/models";
import type { Comparison, Sample } from "../figures.ts";
import { startServer } from "../servers.ts";
import { type Run, takeTurns, type Workload } from "../workloads/workload.ts";
import { visit } from "./on-the-client.ts";
import { timeRequests } from "./on-the-server.ts";
import type { Stage } from "./stage.ts";
import { addArchive, addMembers, fillTwins, type Medians, shareProject, timeEach } from "./views.ts";

async function prepare(
  { cluster }: Run,
  { tasks, archived = 0 }: { tasks: number; archived?: number },
): Promise<Stage> {
  await using setUp = new AsyncDisposableStack();
  const { client: db, url: databaseUrl } = setUp.use(await cluster.createDatabase());
  const team = await addMembers(db, tasks);
  if (archived > 0) await addArchive(db, team, archived);
  await db.query("vacuum analyze");
  const { url } = setUp.use(await startServer("api", databaseUrl));
  const cleanup = setUp.move();
  return { db, url, team, [Symbol.asyncDispose]: () => cleanup.disposeAsync() };
}

/** After a round to warm up. */
async function compare<Name extends string>(
  run: Run,
  title: string,
  names: Name[],
  measure: (name: Name) => Promise<Sample>,
): Promise<Comparison> {
  console.log(`  ${title}`);
  for (const name of names) await measure(name);
  return { title, unit: "ms, p50", better: "lower", contenders: await takeTurns(run, names, measure) };
}

export const offDevice: Workload = async (run) => {
  await using large = await prepare(run, { tasks: 1000, archived: 200_000 });
  await using small = await prepare(run, { tasks: 1000, archived: 20_000 });
  const stages = { "200,000 archived": large, "20,000 archived": small };
  const times = run.seconds * 8;

  const query =
    (inputOf: (stage: Stage) => QueryOf<typeof boardTasksCollection>) =>
    (stage: Stage): Promise<Sample> => {
      const { api } = createClient({ url: stage.url, token: stage.team.owner.token });
      const input = { teamId: stage.team.teamId, isArchived: true, ...inputOf(stage) };
      return timeEach(times, async () => {
        if ((await api.queryBoardTasks(input)).items.length === 0) throw new Error("Nothing was found.");
      });
    };
  const measures: Record<string, (stage: Stage) => Promise<Sample>> = {
    "A first load of the 1,000 on the device": ({ url, team }) => timeEach(times / 4, () => visit(url, team)),
    "A page of the archive": query(() => ({})),
    "A page of one assignee's, a tenth of all": query(({ team }) => ({ assigneeId: team.owner.userId })),
    "A page by title": query(() => ({ sort: "title" })),
    "A search for a word in five tasks": query(() => ({ q: "zeppelin" })),
    "One create": ({ url, team }) => timeRequests(url, team, "create", times),
    "One update": ({ url, team }) => timeRequests(url, team, "update", times),
  };
  const comparisons: Comparison[] = [];
  for (const [title, measure] of Object.entries(measures))
    comparisons.push(
      await compare(run, title, ["200,000 archived", "20,000 archived"], (size) => measure(stages[size])),
    );
  return comparisons;
};

export const sharing: Workload = async (run) => {
  await using large = await prepare(run, { tasks: 10_000 });
  await using small = await prepare(run, { tasks: 1000 });
  const stages = { "10,000 tasks": large, "1,000 tasks": small };
  const share = ({ db, url, team }: Stage): ReturnType<typeof shareProject> => shareProject(db, url, team);
  for (const stage of [large, small]) await share(stage);

  const rounds = await takeTurns(run, ["10,000 tasks", "1,000 tasks"], (size) => share(stages[size]));
  return (["value", "untilShown"] as const).map((figure) => ({
    title: figure === "value" ? "Sharing a project" : "The same, until the new member's device has its tasks",
    unit: "ms",
    better: "lower",
    contenders: rounds.map(([size, samples]) => [size, samples.map((sample) => ({ value: sample[figure] }))]),
  }));
};

export const viewCost: Workload = async (run) => {
  await using database = await run.cluster.createDatabase();
  const team = await addMembers(database.client, 1000);
  await using server = await startServer("api with twins", database.url);
  using twins = await fillTwins(database.client, server.url, team);

  // The API has Postgres keep a statement's plan after its first 1,000 runs.
  await twins.cycle(1000);
  const rounds: Medians[] = [];
  while (rounds.length < run.rounds) rounds.push(await twins.cycle(run.seconds * 60));

  return (["create", "update", "delete"] as const).map((type) => ({
    title: `One ${type}, with a view and without`,
    unit: "ms, p50",
    better: "lower",
    contenders: (["viewed", "plain"] as const).map((twin) => [
      twin,
      rounds.map((round) => round(twin, type)),
    ]),
  }));
};

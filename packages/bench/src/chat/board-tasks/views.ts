import { createClient } from "@repo/client";
import { createCollections } from "@repo/client/collections";
import { boardTasksCollection, roleTo } from "@repo/models";
import { percentile, type Sample } from "../figures.ts";
import { writeSentence } from "../sentences.ts";
import { type ChangeType, listen, sendChange } from "./load-client.ts";
import { addTeam, type Queries, type Team } from "./teams.ts";

/** The value is the median, in ms. */
export async function timeEach(times: number, work: (count: number) => Promise<unknown>): Promise<Sample> {
  const taken: number[] = [];
  for (let count = 0; count < times; count++) {
    const start = performance.now();
    await work(count);
    taken.push(performance.now() - start);
  }
  return { value: percentile(taken, 0.5) };
}

/** A team of ten, in which all but the last are plain members, whom a view limits. `owner` is one of those. */
export async function addMembers(db: Queries, tasks: number): Promise<Team> {
  const team = await addTeam(db, { size: 10, tasks });
  const userIds = team.members.slice(0, -1).map(({ userId }) => userId);
  await db.query("update team_members set role = $1 where user_id = any($2)", [roleTo.write, userIds]);
  return team;
}

/** Archived tasks, spread over the members and over 20 projects, of which every fourth is private. Five say "zeppelin". */
export async function addArchive(db: Queries, { teamId, members }: Team, count: number): Promise<void> {
  await db.query(
    `with projects as (
       insert into board_projects (team_id, name, is_private)
       select $1, 'Project', n % 4 = 0 from generate_series(1, 20) n returning id
     )
     insert into board_tasks (team_id, title, is_archived, project_id, assignee_id)
     select $1, ($4::text[])[1 + n % 997] || case when n <= 5 then ' zeppelin' else '' end, true,
       (array(select id from projects))[1 + n / 10 % 20], ($3::uuid[])[1 + n % 10]
     from generate_series(1, $2::int) n`,
    [
      teamId,
      count,
      members.map(({ userId }) => userId),
      Array.from({ length: 997 }, () => writeSentence().slice(0, 150).trim()),
    ],
  );
}

/** Shares a private project that has all the team's tasks with one member, and takes it back. Both values are in ms. */
export async function shareProject(
  db: Queries,
  url: string,
  team: Team,
): Promise<Sample & { untilShown: number }> {
  const { teamId, owner: reader, members, taskIds } = team;
  const { api } = createClient({ url, token: members.at(-1)?.token });
  const {
    items: [existing],
  } = await api.listBoardProjects({ teamId });
  const { id } = existing ?? (await api.createBoardProject({ teamId, name: "Private", isPrivate: true }));
  if (!existing) await db.query("update board_tasks set project_id = $2 where team_id = $1", [teamId, id]);
  await db.query("vacuum analyze board_tasks");

  const client = createClient({ url, token: reader.token });
  const collections = createCollections({ client, userId: reader.userId });
  using cleanup = new DisposableStack();
  cleanup.defer(client.socket.disconnect);
  cleanup.defer(collections.stop);
  await client.socket.connect();
  collections.start();
  const tasks = collections.open(boardTasksCollection, { teamId });
  if ((await tasks.settled()).items.length > 0) throw new Error("The project is not private.");
  const shown = new Promise<number>((resolve) =>
    tasks.state.subscribe(({ items }) => items.length === taskIds.length && resolve(performance.now())),
  );

  const start = performance.now();
  await api.updateBoardProject({ teamId, id, memberIds: [reader.userId] });
  const sample = { value: performance.now() - start, untilShown: (await shown) - start };
  cleanup.dispose();
  await api.updateBoardProject({ teamId, id, memberIds: [] });
  return sample;
}

const twins = ["plain", "viewed"] as const;

type Twin = (typeof twins)[number];

export type Medians = (twin: Twin, type: ChangeType) => Sample;

/** Gives each twin a private project of all the members, with 1,000 tasks of the first. */
export async function fillTwins(
  db: Queries,
  url: string,
  team: Team,
): Promise<Disposable & { cycle(times: number): Promise<Medians> }> {
  const { teamId, owner, members } = team;
  const projectId = crypto.randomUUID();
  for (const twin of twins) {
    await db.query(`insert into ${twin}_projects (id, team_id, member_ids) values ($1, $2, $3)`, [
      projectId,
      teamId,
      members.map(({ userId }) => userId),
    ]);
    await db.query(
      `insert into ${twin}_tasks (id, team_id, project_id, assignee_id, title) select unnest($1::uuid[]), $2, $3, $4, 'Task'`,
      [team.taskIds, teamId, projectId, owner.userId],
    );
  }
  await db.query("vacuum analyze");
  const sockets = new DisposableStack();
  for (const member of members) sockets.use(await listen(url, member));

  const created = { projectId, assigneeId: owner.userId };

  /** Deletes a task, creates it again and renames it. The twins take turns at each step, so that noise slows both. */
  async function cycle(times: number): Promise<Medians> {
    const taken: { twin: Twin; type: ChangeType; value: number }[] = [];
    for (let count = 0; count < times; count++) {
      const id = team.taskIds[count % team.taskIds.length] ?? "";
      for (const type of ["delete", "create", "update"] as const) {
        for (const twin of count % 2 ? twins : twins.toReversed()) {
          const change = (): Promise<void> =>
            sendChange(url, team, type, id, { collection: `${twin}-tasks`, created });
          taken.push({ twin, type, ...(await timeEach(1, change)) });
        }
      }
    }
    return (twin, type) => ({
      value: percentile(
        taken.flatMap((one) => (one.twin === twin && one.type === type ? one.value : [])),
        0.5,
      ),
    });
  }
  return { cycle, [Symbol.dispose]: () => sockets.dispose() };
}

import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createClient } from "@repo/client";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import type { Comparison, Sample } from "../figures.ts";
import { startServer } from "../servers.ts";
import { takeTurns, type Workload } from "../workloads/workload.ts";
import { startDistantProxy } from "./distant-proxy.ts";
import { sendChange } from "./load-client.ts";
import { loadBoard, queueChanges, visit } from "./on-the-client.ts";
import { timeRequests, writeFlatOut } from "./on-the-server.ts";
import { prepare, type Size, type Stage } from "./stage.ts";
import { addTeam, type Team } from "./teams.ts";

const bothSizes = ["10,000 rows", "1,000 rows"] as const satisfies Size[];

export const teamsWriting: Workload = async (run) => [
  {
    title: "100 teams of 3, one of each writing",
    unit: "changes a second",
    better: "higher",
    contenders: await takeTurns(run, ["api", "textbook"], async (name) => {
      await using database = await run.cluster.createDatabase();
      const teams: Team[] = [];
      while (teams.length < 100) teams.push(await addTeam(database.client, { size: 3, tasks: 100 }));
      await database.client.query("vacuum analyze");
      await using server = await startServer(name === "api" ? name : "textbook board", database.url);
      return await writeFlatOut(server, teams, run.seconds);
    }),
  },
];

export const oneChange: Workload = async (run) => {
  await using large = await prepare(run, "10,000 rows");
  await using small = await prepare(run, "1,000 rows");
  using largeBoard = await loadBoard(large.url, large.team);
  using smallBoard = await loadBoard(small.url, small.team);
  const stages = { "10,000 rows": { ...large, ...largeBoard }, "1,000 rows": { ...small, ...smallBoard } };
  const comparisons: Comparison[] = [];

  async function compare(
    title: string,
    unit: string,
    measure: (size: keyof typeof stages) => Promise<Sample>,
  ): Promise<void> {
    console.log(`  ${title}`);
    for (const size of bothSizes) await measure(size);
    const contenders = await takeTurns(run, [...bothSizes], measure);
    comparisons.push({ title, unit, better: "lower", contenders });
  }

  const times = run.seconds * 8;
  for (const type of ["create", "update", "delete"] as const) {
    await compare(`One ${type}, on the server`, "ms, p50", (size) =>
      timeRequests(stages[size].url, stages[size].team, type, times),
    );
    await compare(`One ${type}, applied by a client`, "µs, p50", (size) =>
      stages[size].measure("apply", type, times),
    );
    await compare(`One ${type}, made by a client`, "µs, p50", (size) =>
      stages[size].measure("make", type, times),
    );
  }
  return comparisons;
};

/** Counts do not vary, so it has one round. */
export const secondVisit: Workload = async (run) => {
  await using stage = await prepare(run, "10,000 rows");
  const { url, team } = stage;
  const cache = createIndexedDbCache(randomUUID());

  const first = await visit(url, team, cache);
  for (const id of team.taskIds.slice(0, 10)) await sendChange(url, team, "update", id);
  const second = await visit(url, team, cache);

  return (["requests", "bytes"] as const).map((unit) => ({
    title: `Opening 10,000 rows of which 10 changed: ${unit}`,
    unit,
    better: "higher",
    contenders: [
      ["first visit", [{ value: first[unit] }]],
      ["second visit", [{ value: second[unit] }]],
    ],
  }));
};

export const firstLoad: Workload = async (run) => {
  await using stage = await prepare(run, "10,000 rows", { RATE_LIMITS: "on" });
  const { db, url, team } = stage;
  // So that a row is about 360 bytes of JSON.
  await db.query("update board_tasks set notes = repeat('x', 55)");
  await db.query("vacuum analyze");
  using proxy = await startDistantProxy(url, 50);
  const links = { "50 ms away": proxy.url, "on this machine": url };

  const visits = await takeTurns(run, ["50 ms away", "on this machine"], async (link) => {
    const start = performance.now();
    const { requests, bytes, rows } = await visit(links[link], team);
    if (rows !== 10_000) throw new Error(`Only ${rows} rows arrived.`);
    return { value: performance.now() - start, requests, bytes };
  });
  const contenders = (unit: "value" | "requests" | "bytes"): Comparison["contenders"] =>
    visits.map(([link, rounds]) => [link, rounds.map((round) => ({ value: round[unit] }))]);
  return (["requests", "bytes", "ms"] as const).map((unit) => ({
    title: `A first load of 10,000 rows: ${unit}`,
    unit,
    better: "lower",
    contenders: contenders(unit === "ms" ? "value" : unit),
  }));
};

export const manyChanges: Workload = async (run) => {
  const counts = { "2,000 changes": 2000, "200 changes": 200 };
  /** One loop is over too soon for the clock, and for the garbage collector's share. */
  async function measure(name: keyof typeof counts): Promise<Sample> {
    const loops = 20_000 / counts[name];
    let sum = 0;
    for (let loop = 0; loop < loops; loop++) sum += (await queueChanges(counts[name])).value;
    return { value: sum / loops };
  }
  await measure("2,000 changes");
  const contenders = await takeTurns(run, ["2,000 changes", "200 changes"], measure);
  return [{ title: "Queuing changes offline", unit: "ms of CPU", better: "lower", contenders }];
};

const bulk: Record<string, (stage: Stage) => Promise<unknown>> = {
  "Plain SQL that updates every row of a scope": ({ db, team }) =>
    db.query("update board_tasks set title = 'Renamed' where team_id = $1", [team.teamId]),
  "Plain SQL that inserts as many again": ({ db }) =>
    db.query("insert into board_tasks (team_id, title) select team_id, title from board_tasks"),
  "Plain SQL that deletes them all": ({ db, team }) =>
    db.query("delete from board_tasks where team_id = $1", [team.teamId]),
  "Deleting a team": ({ url, team }) =>
    createClient({ url, token: team.owner.token }).api.deleteTeam({ teamId: team.teamId }),
};

export const bulkChanges: Workload = async (run) => {
  const comparisons: Comparison[] = [];
  for (const [title, change] of Object.entries(bulk)) {
    const contenders = await takeTurns(run, ["30,000 rows", "3,000 rows"], async (size) => {
      await using stage = await prepare(run, size);
      const start = performance.now();
      await change(stage);
      return { value: performance.now() - start };
    });
    comparisons.push({ title, unit: "ms", better: "lower", contenders });
  }
  return comparisons;
};

import type { Comparison } from "../figures.ts";
import { takeTurns, type Workload } from "../workloads/workload.ts";
import { renameAll, renameEach, type Way } from "./between-clients.ts";
import { startDistantProxy } from "./distant-proxy.ts";
import { createBeside } from "./on-the-server.ts";
import { prepare } from "./stage.ts";
import { addTeam } from "./teams.ts";

const ways: Way[] = ["outbox", "one by one"];

export const queuedChanges: Workload = async (run) => {
  const rounds = await takeTurns(run, ways, async (way) => {
    await using stage = await prepare(run, "1,000 rows", { RATE_LIMITS: "on" });
    using proxy = await startDistantProxy(stage.url, 50);
    return await renameAll(proxy.url, stage.team, way);
  });
  return (["value", "requests"] as const).map((figure) => ({
    title: `1,000 changes until another client shows them, 50 ms away${figure === "value" ? "" : ": requests"}`,
    unit: figure === "value" ? "ms" : figure,
    better: "higher",
    contenders: pick(rounds, figure).reverse(),
  }));
};

export const batch: Workload = async (run) => {
  const rounds = await takeTurns(run, ["one by one", "a batch"], async (way) => {
    await using stage = await prepare(run, "1,000 rows");
    const other = await addTeam(stage.db, { size: 1, tasks: 1 });
    // Both ways are timed on a server that has compiled their code.
    for (const isBatch of [true, false])
      await createBeside(stage.url, stage.team, other, { count: 500, isBatch });
    return await createBeside(stage.url, stage.team, other, { count: 2000, isBatch: way === "a batch" });
  });
  const batches = rounds.slice(1);
  const renamed = (name: string, figure: "value" | "slowestOtherMs"): Comparison["contenders"] =>
    pick(batches, figure).map(([, samples]) => [name, samples]);
  return [
    { title: "2,000 creations", unit: "ms", better: "higher", contenders: rounds },
    {
      title: "Another team's changes during that batch",
      unit: "ms",
      better: "lower",
      contenders: [...renamed("their slowest", "slowestOtherMs"), ...renamed("the batch", "value")],
    },
  ];
};

export const seenElsewhere: Workload = async (run) => {
  await using stage = await prepare(run, "1,000 rows");
  for (const way of ways) await renameEach(stage.url, stage.team, way, 1000);
  const contenders = await takeTurns(run, ways, (way) =>
    renameEach(stage.url, stage.team, way, run.seconds * 40),
  );
  return [{ title: "One edit until another client shows it", unit: "ms, p50", better: "lower", contenders }];
};

const pick = <Figure extends string>(
  contenders: [string, Record<Figure, number>[]][],
  figure: Figure,
): Comparison["contenders"] =>
  contenders.map(([name, rounds]) => [name, rounds.map((round) => ({ value: round[figure] }))]);

import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { createClient } from "@repo/client";
import { latencies, type Sample, watchServer } from "../figures.ts";
import { writeSentence } from "../sentences.ts";
import type { Server } from "../servers.ts";
import { cycle } from "./cycle.ts";
import { type ChangeType, listen, sendChange } from "./load-client.ts";
import type { Team } from "./teams.ts";

/** Each team's owner renames a task again as soon as they have their answer. The value is changes a second. */
export async function writeFlatOut(server: Server, teams: Team[], seconds: number): Promise<Sample> {
  using cleanup = new DisposableStack();
  const writers = await Promise.all(
    teams.map(async (team) => {
      const listeners = team.members.map(async (member) => cleanup.use(await listen(server.url, member)));
      return { team, sent: 0, listeners: await Promise.all(listeners) };
    }),
  );

  async function writeFor(seconds: number, answerMs: number[]): Promise<void> {
    const end = performance.now() + seconds * 1000;
    async function keepWriting(writer: (typeof writers)[number]): Promise<void> {
      const { team, listeners } = writer;
      do {
        const start = performance.now();
        await sendChange(server.url, team, "update", team.taskIds[writer.sent++ % team.taskIds.length] ?? "");
        answerMs.push(performance.now() - start);
      } while (performance.now() < end);

      while (listeners.some(({ received }) => received !== writer.sent)) {
        if (performance.now() > end + 20_000) throw new Error("An event was lost or doubled.");
        await delay(5);
      }
    }
    await Promise.all(writers.map(keepWriting));
  }

  // At some hundreds of requests a second, the compiler takes this long to warm up.
  await writeFor(seconds * 4, []);
  const answerMs: number[] = [];
  const { seconds: taken, ...cost } = await watchServer(server, () => writeFor(seconds, answerMs));
  return { value: answerMs.length / taken, ...latencies(answerMs), ...cost };
}

export function timeRequests(
  serverUrl: string,
  team: Team,
  timed: ChangeType,
  times: number,
): Promise<Sample> {
  return cycle(team, timed, times, async (type, id) => {
    const start = performance.now();
    await sendChange(serverUrl, team, type, id);
    return performance.now() - start;
  });
}

/** Adds tasks to one team while another keeps renaming its own. The value is in ms. */
export async function createBeside(
  serverUrl: string,
  team: Team,
  other: Team,
  { count, isBatch }: { count: number; isBatch: boolean },
): Promise<Sample & { slowestOtherMs: number }> {
  const { api } = createClient({ url: serverUrl, token: team.owner.token });
  const ids = Array.from({ length: count }, () => randomUUID());
  const changes = ids.map((id) => ({
    collection: "board-tasks",
    type: "create",
    id,
    values: { title: writeSentence() },
  }));
  let slowestOtherMs = 0;
  let isDone = false;

  async function keepRenaming(): Promise<void> {
    while (!isDone) {
      const start = performance.now();
      await sendChange(serverUrl, other, "update", other.taskIds[0] ?? "");
      slowestOtherMs = Math.max(slowestOtherMs, performance.now() - start);
      await delay(20);
    }
  }

  async function create(): Promise<number> {
    const start = performance.now();
    try {
      if (isBatch)
        await api.applyCollectionChanges({ teamId: team.teamId, mutationId: randomUUID(), changes });
      else for (const id of ids) await sendChange(serverUrl, team, "create", id);
      return performance.now() - start;
    } finally {
      isDone = true;
    }
  }

  const [value] = await Promise.all([create(), keepRenaming()]);
  return { value, slowestOtherMs };
}

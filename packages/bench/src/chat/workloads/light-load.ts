import { setTimeout as delay } from "node:timers/promises";
import type { Member } from "../database.ts";
import { latencies, type Sample, watchServer } from "../figures.ts";
import { awaitDeliveries, connectAll } from "../load-client.ts";
import type { Server } from "../servers.ts";
import { onFreshServer, type Run, takeTurns, type Workload } from "./workload.ts";

/** The latency runs from the send to its arrival at each member. The time of sending travels as the `clientId`. */
async function sendSteadily(run: Run, server: Server, members: Member[]): Promise<Sample> {
  const clients = await connectAll(server.url, members);
  const sentByRoom = new Map<string, number>();
  let deliveryMs: number[] = [];

  for (const client of clients) {
    client.onDelivery = (frame) => {
      for (const [, sentAt] of frame.toString().matchAll(/"clientId":"([\d.]+)"/g)) {
        deliveryMs.push(performance.now() - Number(sentAt));
      }
    };
  }

  async function send(count: number, intervalMs: number): Promise<void> {
    const start = performance.now();
    const sends: Promise<void>[] = [];
    for (let index = 0; index < count; index++) {
      await delay(Math.max(0, start + index * intervalMs - performance.now()));
      // A stride that shares no factor with the number of clients visits every room and member.
      const sender = clients[(index * 27) % clients.length];
      if (!sender) throw new Error("Nobody is connected.");
      sentByRoom.set(sender.chatRoomId, (sentByRoom.get(sender.chatRoomId) ?? 0) + 1);
      sends.push(sender.send(String(performance.now())));
    }
    await Promise.all(sends);
    await awaitDeliveries(clients, sentByRoom);
  }

  // At this rate, the compiler would otherwise still be warming up when the round ends.
  await send(run.seconds * 400, 2);
  deliveryMs = [];
  const { cpuPercent, rssMb } = await watchServer(server, () => send(run.seconds * 100, 10));
  const { p50Ms, p99Ms } = latencies(deliveryMs);
  return { value: p50Ms, p50Ms, p99Ms, cpuPercent, rssMb };
}

export const lightLoad: Workload = async (run) => [
  {
    title: "100 messages a second over 8 rooms of 25",
    unit: "ms to delivery, p50",
    better: "lower",
    contenders: await takeTurns(run, ["api", "textbook", "in-memory"], (name) =>
      onFreshServer(run, name, { kind: "group", count: 8, size: 25 }, (server, members) =>
        sendSteadily(run, server, members),
      ),
    ),
  },
];

import type { Member } from "../database.ts";
import { latencies, type Sample, watchServer } from "../figures.ts";
import { awaitDeliveries, connectAll, type LoadClient } from "../load-client.ts";
import type { Server } from "../servers.ts";
import { onFreshServer, type Run, takeTurns, type Workload } from "./workload.ts";

/** Each sender sends again as soon as it has its reply. The value is messages a second; the latency, a reply's. */
async function sendFlatOut(
  run: Run,
  server: Server,
  members: Member[],
  senderCount: number,
): Promise<Sample> {
  const clients = await connectAll(server.url, members);
  const sentByRoom = new Map<string, number>();

  async function sendFor(seconds: number, replyMs: number[]): Promise<void> {
    const end = performance.now() + seconds * 1000;
    async function keepSending(sender: LoadClient): Promise<void> {
      for (let start = performance.now(); start < end; start = performance.now()) {
        await sender.send();
        replyMs.push(performance.now() - start);
        sentByRoom.set(sender.chatRoomId, (sentByRoom.get(sender.chatRoomId) ?? 0) + 1);
      }
    }
    await Promise.all(clients.slice(0, senderCount).map(keepSending));
    await awaitDeliveries(clients, sentByRoom);
  }

  await sendFor(run.seconds / 2, []);
  const replyMs: number[] = [];
  const { seconds, ...cost } = await watchServer(server, () => sendFor(run.seconds, replyMs));
  return { value: replyMs.length / seconds, ...latencies(replyMs), ...cost };
}

export const busyRoom: Workload = async (run) => [
  {
    title: "Busy room: 200 members, 50 of them sending",
    unit: "deliveries a second",
    better: "higher",
    contenders: await takeTurns(run, ["api", "in-memory", "textbook"], (name) =>
      onFreshServer(run, name, { kind: "group", count: 1, size: 200 }, async (server, members) => {
        const sample = await sendFlatOut(run, server, members, 50);
        return { ...sample, value: sample.value * members.length };
      }),
    ),
  },
];

export const directRooms: Workload = async (run) => [
  {
    title: "100 direct rooms, both sides sending",
    unit: "messages a second",
    better: "higher",
    contenders: await takeTurns(run, ["api", "textbook", "in-memory"], (name) =>
      onFreshServer(run, name, { kind: "direct", count: 100, size: 2 }, (server, members) =>
        sendFlatOut(run, server, members, members.length),
      ),
    ),
  },
];

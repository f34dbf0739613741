import { setTimeout as delay } from "node:timers/promises";
import type { Member } from "../database.ts";
import { latencies, type Sample, watchServer } from "../figures.ts";
import { connect, connectAll } from "../load-client.ts";
import type { Server } from "../servers.ts";
import { onFreshServer, type Run, takeTurns, type Workload } from "./workload.ts";

/** The value is what the heap and buffers still hold after a collection, so the handshakes' garbage does not count. */
async function sitIdle(run: Run, server: Server, members: Member[]): Promise<Sample> {
  const empty = await server.readUsage("after-gc");
  await connectAll(server.url, members);
  const { cpuPercent, rssMb } = await watchServer(server, () => delay(run.seconds * 1000));
  const full = await server.readUsage("after-gc");
  return { value: (full.retainedBytes - empty.retainedBytes) / 1024 / members.length, cpuPercent, rssMb };
}

export const idleSockets: Workload = async (run) => [
  {
    title: "10,000 idle signed-in sockets",
    unit: "KB a socket",
    better: "lower",
    contenders: await takeTurns(run, ["api", "in-memory"], (name) =>
      onFreshServer(run, name, { kind: "group", count: 400, size: 25 }, (server, members) =>
        sitIdle(run, server, members),
      ),
    ),
  },
];

async function reconnectAtOnce(server: Server, members: Member[]): Promise<Sample> {
  const clients = await connectAll(server.url, members);
  const backMs: number[] = [];

  async function comeBack(member: Member, start: number, triesLeft = 30): Promise<void> {
    try {
      await connect(server.url, member);
      backMs.push(performance.now() - start);
    } catch (error) {
      if (triesLeft === 0) throw error;
      await delay(1000);
      await comeBack(member, start, triesLeft - 1);
    }
  }

  const { seconds, ...cost } = await watchServer(server, () => {
    const start = performance.now();
    for (const client of clients) client.close();
    return Promise.all(members.map((member) => comeBack(member, start)));
  });
  return { value: seconds, ...latencies(backMs), ...cost };
}

const roomCounts = { "5,000 clients": 200, "500 clients": 20 };

export const reconnect: Workload = async (run) => [
  {
    title: "Every client reconnecting at once",
    unit: "seconds until all are back",
    better: "lower",
    contenders: await takeTurns(run, ["5,000 clients", "500 clients"], (name) =>
      onFreshServer(run, "api", { kind: "group", count: roomCounts[name], size: 25 }, reconnectAtOnce),
    ),
  },
];

/** The first two waves warm the server up. */
async function shakeHands(server: Server, members: Member[]): Promise<Sample> {
  const waves = [0, 1000, 2000].map((start) => members.slice(start, start + 1000));
  const connectAtOnce = (wave: Member[] = []): Promise<unknown> =>
    Promise.all(wave.map((member) => connect(server.url, member)));

  await connectAtOnce(waves[0]);
  await connectAtOnce(waves[1]);
  const { seconds, ...cost } = await watchServer(server, () => connectAtOnce(waves[2]));
  return { value: 1000 / seconds, ...cost };
}

export const handshakes: Workload = async (run) => [
  {
    title: "1,000 handshakes at once",
    unit: "handshakes a second",
    better: "higher",
    contenders: await takeTurns(run, ["api", "textbook"], (name) =>
      onFreshServer(
        run,
        name === "api" ? name : "textbook reads",
        { kind: "group", count: 120, size: 25 },
        shakeHands,
      ),
    ),
  },
];

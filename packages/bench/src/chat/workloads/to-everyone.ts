import { randomBytes } from "node:crypto";
import { type Client, createClient } from "@repo/client";
import type { Member } from "../database.ts";
import { type Comparison, latencies, type Sample, watchServer } from "../figures.ts";
import { connectAll } from "../load-client.ts";
import type { Server } from "../servers.ts";
import { onFreshServer, takeTurns, type Workload } from "./workload.ts";

type Change = (api: Client["api"], name: string) => Promise<unknown>;

const changes: Record<string, Change> = {
  "A profile change": (api, name) => api.updateMe({ name }),
  "A sign-up": (api, name) =>
    api.signUp({ name, username: name, email: `${name}@example.com`, password: `${name} is a secret` }),
};

const times = 10;

/** The value is the server's CPU time for one change; the latency runs until the last socket has heard of it. */
async function tellEveryone(server: Server, members: Member[], change: Change): Promise<Sample> {
  const { api } = createClient({ url: server.url, token: members[0]?.token });
  const clients = await connectAll(server.url, members);
  const heardMs: number[] = [];

  async function changeInTurn(): Promise<void> {
    for (let count = 0; count < times; count++) {
      const start = performance.now();
      const heard = clients.map((client) => client.hear("user.changed"));
      await Promise.all([change(api, `user${randomBytes(4).toString("hex")}`), ...heard]);
      heardMs.push(performance.now() - start);
    }
  }

  await changeInTurn();
  const { seconds, cpuPercent, rssMb } = await watchServer(server, changeInTurn);
  return { value: (seconds * cpuPercent * 10) / times, ...latencies(heardMs.slice(times)), rssMb };
}

const roomCounts = { "5,000 sockets": 200, "500 sockets": 20 };

export const toEveryone: Workload = async (run) => {
  const comparisons: Comparison[] = [];
  for (const [title, change] of Object.entries(changes)) {
    const contenders = await takeTurns(run, ["5,000 sockets", "500 sockets"], (name) =>
      onFreshServer(run, "api", { kind: "group", count: roomCounts[name], size: 25 }, (server, members) =>
        tellEveryone(server, members, change),
      ),
    );
    comparisons.push({
      title: `${title}, told to every socket`,
      unit: "ms of CPU",
      better: "lower",
      contenders,
    });
  }
  return comparisons;
};

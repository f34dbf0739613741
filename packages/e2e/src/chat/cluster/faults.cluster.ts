import { type Api, createClient } from "@repo/client";
import { expect, test, vi } from "vitest";
import { fetchHistory } from "../fetch-history.ts";
import { type Account, type Cluster, startCluster } from "./cluster.ts";
import { joinAsMember, type Member } from "./member.ts";
import { type Tally, tally } from "./tally.ts";

// Half of the rate limit, which stays on.
const sendEveryMs = 200;

test("no acknowledged message is lost, doubled or out of order, whatever fails", async () => {
  await using cluster = await startCluster();
  const { nodes, redis, postgres, balancer } = cluster;
  using cleanup = new DisposableStack();
  const { groupId, members } = await gather(cluster);
  for (const member of members) cleanup.use(member);

  let rounds = 0;
  const sending = cleanup.adopt(setInterval(sendRound, sendEveryMs), clearInterval);

  function sendRound(): void {
    rounds += 1;
    for (const [index, member] of members.entries()) {
      member.send(member.roomIds[rounds % 2] ?? groupId, `${index}:${rounds}`);
    }
  }

  async function keepSending(): Promise<void> {
    const until = rounds + 10;
    await expect.poll(() => rounds).toBeGreaterThanOrEqual(until);
  }

  const faults = {
    async "SIGKILL to a node"() {
      await nodes[0].stop("SIGKILL");
      await keepSending();
      await nodes[0].start();
    },
    async "connections cut between commit and reply"() {
      const [sender] = members;
      using _ = balancer.cutBefore("the cut");
      sender.send(groupId, "the cut");
      await expect.poll(() => sender.tries("the cut")).toBeGreaterThan(1);
    },
    async "Redis restarted"() {
      await redis.stop("SIGKILL");
      await keepSending();
      await redis.start();
    },
    async "Postgres crashed"() {
      await postgres.crash();
      await keepSending();
      await postgres.restart();
    },
    async "both nodes rolled"() {
      for (const node of nodes) {
        expect(await node.stop("SIGTERM"), node.output()).toBe(0);
        await node.start();
        await keepSending();
      }
    },
  };

  const report: Record<string, Tally> = {};
  try {
    for (const [name, cause] of Object.entries(faults)) {
      await spreadOverNodes(cluster, members);
      await keepSending();
      await cause();
      await keepSending();
      report[name] = await tallyOnceDelivered(members);
    }
    clearInterval(sending);
    await expect.poll(() => members.flatMap((member) => member.unsent())).toEqual([]);
    report["in the end"] = await tallyOnceDelivered(members);
  } finally {
    console.log("Messages so far, after each fault:");
    console.table(report);
  }

  for (const [name, counts] of Object.entries(report)) {
    expect(counts, name).toMatchObject({ lost: 0, doubled: 0, outOfOrder: 0 });
  }
  expect(report["in the end"]?.acknowledged).toBe(rounds * members.length + 1);
});

/** Six people, who are all in one group room, and in direct rooms two by two. */
async function gather(cluster: Cluster): Promise<{ groupId: string; members: [Member, ...Member[]] }> {
  const apiOf = ({ token }: Account): Api => createClient({ url: cluster.balancer.url, token }).api;
  const founder = await cluster.signUp();
  const { id: groupId } = await apiOf(founder).createChatRoom({ name: "Everyone" });

  async function pairUp(one: Account): Promise<[Member, Member]> {
    const other = await cluster.signUp();
    const { id: directId } = await apiOf(one).openDirectRoom({ userId: other.id });
    for (const account of [one, other]) await apiOf(account).joinChatRoom({ id: groupId });
    const roomIds = [groupId, directId];
    return [await joinAsMember(cluster, one, roomIds), await joinAsMember(cluster, other, roomIds)];
  }

  const pairs = [
    await pairUp(founder),
    await pairUp(await cluster.signUp()),
    await pairUp(await cluster.signUp()),
  ] as const;
  return { groupId, members: [...pairs[0], ...pairs[1], ...pairs[2]] };
}

/** A fault proves little unless each node has sockets, and the last one may have driven them all to one. */
async function spreadOverNodes({ nodes }: Cluster, [{ client }]: [Member, ...Member[]]): Promise<void> {
  while ((await Promise.all(nodes.map((node) => node.countSockets()))).includes(0)) {
    client.socket.disconnect();
    await client.socket.connect();
  }
}

/**
 * Tallies what has been written so far, once it is acknowledged and has had time to reach everyone.
 * Nobody is told to refresh: the clients must find what they missed by themselves.
 */
async function tallyOnceDelivered(members: Member[]): Promise<Tally> {
  const waiting = new Set(members.flatMap((member) => member.unsent()));
  await expect
    .poll(() => members.flatMap((member) => member.unsent()).filter((entry) => waiting.has(entry)))
    .toEqual([]);

  const rooms = [...new Set(members.flatMap((member) => member.roomIds))].map((id) => {
    const inRoom = members.filter((member) => member.roomIds.includes(id));
    return { id, inRoom, acknowledged: inRoom.map((member) => member.acknowledged(id)) };
  });

  async function count(): Promise<Tally> {
    const observed = rooms.map(async ({ id, inRoom, acknowledged }) => {
      const views = await Promise.all(inRoom.map((member) => member.view(id)));
      const history = inRoom[0] ? await fetchHistory(inRoom[0].client.api, id) : [];
      return { acknowledged, views, stored: history.map((message) => message.content) };
    });
    return tally(await Promise.all(observed));
  }

  // Longer than the 30 seconds between two checks of the heads. What is missing after that is reported.
  const arrival = vi.waitFor(async () => expect((await count()).lost).toBe(0), {
    timeout: 60_000,
    interval: 250,
  });
  await arrival.catch(() => {});
  return count();
}

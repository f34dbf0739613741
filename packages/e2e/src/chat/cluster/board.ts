import { type Client, createClient } from "@repo/client";
import { type Collections, createCollections, type LiveCollection } from "@repo/client/collections";
import { boardCommentsCollection, boardProjectsCollection, boardTasksCollection, roleTo } from "@repo/models";
import type { Account, Cluster } from "./cluster.ts";

export type Board = Disposable & {
  client: Client;
  collections: Collections;
  projects: LiveCollection<typeof boardProjectsCollection>;
  comments: LiveCollection<typeof boardCommentsCollection>;
  tasks: LiveCollection<typeof boardTasksCollection>;
  /** The version of each event about tasks. */
  heard: number[];
};

/** A team whose owner is on the second node. */
export async function gather(
  cluster: Cluster,
  count: number,
): Promise<{ teamId: string; owner: Client; members: Account[] }> {
  const owner = await cluster.connect(await cluster.signUp(), cluster.nodes[1]);
  const { id: teamId } = await owner.api.createTeam({ name: "Everyone" });

  async function join(): Promise<Account> {
    const account = await cluster.signUp();
    const { token } = await owner.api.createTeamInvite({ teamId, role: roleTo.write });
    await createClient({ url: cluster.balancer.url, token: account.token }).api.acceptTeamInvite({ token });
    return account;
  }
  return { teamId, owner, members: await Promise.all(Array.from({ length: count }, join)) };
}

export async function openBoard(
  cluster: Cluster,
  account: Account,
  on: { url: string },
  teamId: string,
): Promise<Board> {
  const client = await cluster.connect(account, on);
  const heard: number[] = [];
  client.socket.on("board-tasks.changed", ({ version }) => heard.push(version));
  const collections = createCollections({ client, userId: account.id });
  collections.start();
  const tasks = collections.open(boardTasksCollection, { teamId });
  const projects = collections.open(boardProjectsCollection, { teamId });
  const comments = collections.open(boardCommentsCollection, { teamId });
  await Promise.all([tasks.settled(), projects.settled(), comments.settled()]);
  return { client, collections, projects, tasks, comments, heard, [Symbol.dispose]: collections.stop };
}

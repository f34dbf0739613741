import { type Client, createClient } from "@repo/client";
import { createCollections, type LiveCollection } from "@repo/client/collections";
import { boardTasksCollection } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { latencies, type Sample } from "../figures.ts";
import { writeSentence } from "../sentences.ts";
import type { Team } from "./teams.ts";

type Tab = Disposable & {
  api: Client["api"];
  board: LiveCollection<typeof boardTasksCollection>;
  requests(): number;
};

/** How a change goes to the server: as the store sends it, or in a request of its own that is waited for. */
export type Way = "outbox" | "one by one";

async function openTab(url: string, { teamId, userId, token }: Team["owner"]): Promise<Tab> {
  let requests = 0;
  const client = createClient({
    url,
    token,
    fetch(url, init) {
      requests += 1;
      return fetch(url, init);
    },
  });
  await client.socket.connect();
  const collections = createCollections({ client, userId, storage: createMemoryStorage() });
  collections.start();
  const board = collections.open(boardTasksCollection, { teamId });
  await board.settled();

  return {
    api: client.api,
    board,
    requests: () => requests,
    [Symbol.dispose]() {
      collections.stop();
      client.socket.disconnect();
    },
  };
}

/** One member makes changes, and the other waits until it shows them. */
async function openPair(
  url: string,
  { members: [first, second] }: Team,
): Promise<Disposable & Record<"author" | "reader", Tab>> {
  if (!first || !second) throw new Error("The team needs two members.");
  using setUp = new DisposableStack();
  const [author, reader] = [setUp.use(await openTab(url, first)), setUp.use(await openTab(url, second))];
  const cleanup = setUp.move();
  return { author, reader, [Symbol.dispose]: () => cleanup.dispose() };
}

type Edit = { id: string; title: string };

/** Renames tasks, and resolves to the ms until the reader shows them all. */
async function rename(
  { author, reader }: Record<"author" | "reader", Tab>,
  teamId: string,
  edits: Edit[],
  way: Way,
): Promise<number> {
  const shown = Promise.withResolvers<number>();
  const unsubscribe = reader.board.state.subscribe(({ find }) => {
    if (edits.every(({ id, title }) => find(id)?.title === title)) shown.resolve(performance.now());
  });

  const start = performance.now();
  for (const { id, title } of edits) {
    if (way === "outbox") author.board.update(id, { title });
    else await author.api.updateBoardTask({ teamId, id, title, mutationId: crypto.randomUUID() });
  }
  const { refused } = await author.board.settled();
  if (refused.length > 0) throw new Error("A change was refused.");
  return (await shown.promise.finally(unsubscribe)) - start;
}

const newEdit = (id: string): Edit => ({
  id,
  title: `${writeSentence()} ${crypto.randomUUID()}`.slice(-100).trim(),
});

/** Renames every task of the team. The value is in ms, and `requests` are those of both clients. */
export async function renameAll(url: string, team: Team, way: Way): Promise<Sample & { requests: number }> {
  using pair = await openPair(url, team);
  const count = (): number => pair.author.requests() + pair.reader.requests();
  const before = count();
  const value = await rename(pair, team.teamId, team.taskIds.map(newEdit), way);
  return { value, requests: count() - before };
}

/** Renames so many tasks, each once the last has shown. The value is the median in ms. */
export async function renameEach(url: string, team: Team, way: Way, times: number): Promise<Sample> {
  using pair = await openPair(url, team);
  const taken: number[] = [];
  for (const id of team.taskIds.slice(0, times))
    taken.push(await rename(pair, team.teamId, [newEdit(id)], way));
  return { value: latencies(taken).p50Ms, ...latencies(taken) };
}

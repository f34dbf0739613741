import { randomUUID } from "node:crypto";
import { createClient, socketIoTransport, type Transport } from "@repo/client";
import { type CollectionCache, createCollections } from "@repo/client/collections";
import { type BoardTask, boardTasksCollection } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import type { Sample } from "../figures.ts";
import { writeSentence } from "../sentences.ts";
import { cycle } from "./cycle.ts";
import { type ChangeType, sendChange } from "./load-client.ts";
import type { Team } from "./teams.ts";

export type ClientStep = "apply" | "make";

export type LoadedBoard = Disposable & {
  measure(step: ClientStep, timed: ChangeType, times: number): Promise<Sample>;
};

export type Traffic = { requests: number; bytes: number; rows: number };

/** Opens the board as a page does, and counts the requests and the bytes of their answers' bodies. */
export async function visit(url: string, { teamId, owner }: Team, cache?: CollectionCache): Promise<Traffic> {
  let [requests, bytes] = [0, 0];
  const client = createClient({
    url,
    token: owner.token,
    async fetch(url, init) {
      const response = await fetch(url, init);
      const { byteLength } = await response.clone().arrayBuffer();
      requests += 1;
      bytes += byteLength;
      return response;
    },
  });
  const collections = createCollections({ client, userId: owner.userId, cache });
  collections.start();
  const { items } = await collections.open(boardTasksCollection, { teamId }).settled();
  collections.stop();
  // It waits for the write that is under way.
  await cache?.read([owner.userId, teamId, boardTasksCollection.name]);
  return { requests, bytes, rows: items.length };
}

/** Adds so many tasks offline, in one loop, to a storage and a subscriber. The value is ms of CPU, until that has them all. */
export async function queueChanges(count: number): Promise<Sample> {
  const client = createClient({
    url: "http://localhost",
    fetch: () => Promise.reject(new TypeError("Offline")),
  });
  const storage = createMemoryStorage();
  const collections = createCollections({ client, userId: randomUUID(), storage });
  collections.start();
  const board = collections.open(boardTasksCollection, { teamId: randomUUID() });
  const shown = new Promise((resolve) =>
    board.state.subscribe(({ items }) => items.length === count && resolve(items)),
  );
  const titles = Array.from({ length: count }, () => writeSentence());

  const before = process.threadCpuUsage();
  for (const title of titles) board.create({ title });
  await shown;
  const { user, system } = process.threadCpuUsage(before);

  collections.stop();
  if (storage.length !== count) throw new Error("A change was not stored.");
  return { value: (user + system) / 1000 };
}

/**
 * Loads the board, and resolves to a way to time one step on it: from the arrival of an event, or from the call of
 * an action, to a subscriber that reads `items`. The wait for the server is left out.
 */
export async function loadBoard(url: string, team: Team): Promise<LoadedBoard> {
  const { teamId, owner } = team;
  let shown: BoardTask[] = [];
  let applied = Promise.withResolvers<number | undefined>();

  /** In µs. `undefined` if the subscriber got no new list. */
  function time(work: () => void): number | undefined {
    const [before, start] = [shown, performance.now()];
    work();
    return shown === before ? undefined : (performance.now() - start) * 1000;
  }

  const transport: Transport = (options) =>
    socketIoTransport({
      ...options,
      onEvent(name, payload) {
        const taken = time(() => options.onEvent(name, payload));
        if (name === boardTasksCollection.names.event) applied.resolve(taken);
      },
    });
  const client = createClient({ url, token: owner.token, transport });
  await client.socket.connect();
  const collections = createCollections({ client, userId: owner.userId });
  collections.start();
  const board = collections.open(boardTasksCollection, { teamId });
  board.state.subscribe(({ items }) => {
    shown = items;
  });
  await board.settled();

  const make = {
    delete: (id: string) => board.remove(id),
    create: (id: string) => board.create({ id, title: writeSentence() }),
    update: (id: string) => board.update(id, { title: "Renamed" }),
  };

  async function change(step: ClientStep, type: ChangeType, id: string): Promise<number | undefined> {
    applied = Promise.withResolvers();
    if (step === "apply") return sendChange(url, team, type, id).then(() => applied.promise);
    const taken = time(() => make[type](id));
    await board.settled();
    return taken;
  }

  return {
    measure: (step, timed, times) => cycle(team, timed, times, (type, id) => change(step, type, id)),
    [Symbol.dispose]() {
      collections.stop();
      client.socket.disconnect();
    },
  };
}

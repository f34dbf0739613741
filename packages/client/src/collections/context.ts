import type { Client } from "../client.ts";
import type { Scheduler } from "../sync/scheduler.ts";
import type { CollectionCache } from "./cache.ts";
import type { Queue } from "./queue.ts";
import type { Requests } from "./requests.ts";

/** What every open collection of one user works with. */
export type Context = {
  socket: Pick<Client["socket"], "onAny">;
  requests: Requests;
  userId: string;
  scheduler: Scheduler;
  queue: Queue;
  cache: CollectionCache | undefined;
};

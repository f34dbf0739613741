import type { Client } from "../client.ts";
import type { Scheduler } from "../sync/scheduler.ts";

/** What every part of the chat works with. */
export type Context = Client & { userId: string; scheduler: Scheduler };

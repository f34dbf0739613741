import { collectionLimits } from "@repo/models";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import { createOutbox, type Outbox } from "../sync/outbox.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import type { Scheduler } from "../sync/scheduler.ts";
import type { Requests } from "./requests.ts";
import { watchForStuck } from "./stuck.ts";

// Stored entries outlive releases. To change their shape, add a format and go on reading this one.
const QueuedChange = z.object({
  format: z.literal(1),
  mutationId: z.string(),
  collection: z.string(),
  /** Missing if the collection's scope is `user`. */
  teamId: z.string().optional(),
  rowId: z.string(),
  type: z.enum(["create", "update", "delete"]),
  /** Set on an update that is a named change. */
  namedChange: z.string().optional(),
  /** The fields, or the input of the named change. */
  values: z.record(z.string(), z.unknown()),
  /** Rises when a refused change is tried again. */
  attempt: z.number().default(1),
  queuedAt: z.string(),
  position: z.number(),
  /** Since when it has kept failing although the API answers other requests. */
  stuckSince: z.string().optional(),
  /** Why it was refused. `null` while it is pending. */
  failure: z
    .object({
      code: z.string(),
      message: z.string(),
      fields: z.record(z.string(), z.array(z.string())).optional(),
    })
    .nullable(),
});
export type QueuedChange = z.infer<typeof QueuedChange>;

export type Queue = Outbox<QueuedChange>;

type Options = {
  userId: string;
  scheduler: Scheduler;
  storage: OutboxStorage | undefined;
  canSend(): boolean;
  requests: Pick<Requests, "send" | "listHeads">;
};

const { queuedDays } = collectionLimits;

/** One user's changes to all collections. */
export function createQueue({ userId, requests, ...options }: Options): Queue {
  const scopeOf = (change: QueuedChange): string => change.teamId ?? userId;

  const send = watchForStuck({
    send: requests.send,
    probe: (change) => requests.listHeads([scopeOf(change)]),
    onStuck(change, stuckSince) {
      if (!change.stuckSince) queue.amend(change, { stuckSince });
      queue.sendOthers(change);
    },
  });

  const queue: Queue = createOutbox<QueuedChange>({
    ...options,
    prefix: `collection-outbox:${userId}:`,
    schema: QueuedChange,
    idOf: (change) => change.mutationId,
    laneOf: scopeOf,
    // Otherwise all keep one order, since a change may refer to a row that an earlier one adds in another scope.
    mayBePassed: (change) => change.stuckSince !== undefined,
    toFailure: ({ code, message, fields }) => ({ code, message, fields }),
    async send(change) {
      if (Date.now() - Date.parse(change.queuedAt) < queuedDays * 24 * 3600_000) return send(change);
      // The server may have forgotten a first try of it, and would then apply it twice.
      throw new ApiError(
        "CONFLICT",
        `This waited more than ${queuedDays} days. Check whether it is still needed.`,
      );
    },
  });
  return queue;
}

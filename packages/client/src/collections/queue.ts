import { msg } from "@repo/models/language";
import type { ApiError } from "../api-error.ts";
import { createOutbox, type Outbox } from "../sync/outbox.ts";
import type { OutboxStorage } from "../sync/outbox-store.ts";
import { randomId } from "../sync/random-id.ts";
import type { Scheduler } from "../sync/scheduler.ts";
import { type Change, type Failure, QueuedChange } from "./queued-change.ts";
import type { Requests } from "./requests.ts";
import { createSender } from "./sender.ts";

export type { QueuedChange };

export type Queue = Omit<Outbox<QueuedChange>, "enqueue"> & {
  /** Adds one mutation at the end of the line. `format` is the lowest that can hold it. */
  add(teamId: string | undefined, changes: Change[], format: QueuedChange["format"]): void;
  /** Puts an entry at the end of the line, as a new attempt. */
  requeue(entry: QueuedChange): void;
  refused(): QueuedChange[];
};

type Options = {
  userId: string;
  scheduler: Scheduler;
  storage: OutboxStorage | undefined;
  canSend(): boolean;
  requests: Requests;
  onStored(entry: QueuedChange): void;
};

function toFailure(error: ApiError): Failure {
  const { code, message, fields, change, conflict, missing, translations } = error;
  // Without an id the answer is not the API's, but a proxy's, and the error's own words are for a programmer.
  if (code === "PAYLOAD_TOO_LARGE" && !error.requestId)
    return { code, message: msg("This is too large to send.") };
  return JSON.parse(JSON.stringify({ code, message, fields, change, conflict, missing, translations }));
}

/** One user's changes to all collections. */
export function createQueue({ userId, requests, ...options }: Options): Queue {
  const scopeOf = (change: QueuedChange): string => change.teamId ?? userId;
  // Kept as they come and go, so that no step reads the whole line.
  const pendingInFormat2 = new Set<string>();
  const refused = new Map<string, QueuedChange>();

  const outbox: Outbox<QueuedChange> = createOutbox<QueuedChange>({
    ...options,
    ...createSender({
      requests,
      probe: (change) => requests.listHeads([scopeOf(change)]),
      onStuck(change, stuckSince) {
        if (!change.stuckSince) outbox.amend(change, { stuckSince });
        outbox.sendOthers(change);
      },
    }),
    prefix: `collection-outbox:${userId}:`,
    schema: QueuedChange,
    idOf: (change) => change.mutationId,
    laneOf: scopeOf,
    // Otherwise all keep one order, since a change may refer to a row that an earlier one adds in another scope.
    mayBePassed: (change) => change.stuckSince !== undefined,
    toRefused: (error) => ({ failure: toFailure(error) }),
  });

  outbox.onChange((ids) => {
    for (const id of ids) {
      const entry = outbox.find(id);
      if (entry?.format === 2 && !entry.failure) pendingInFormat2.add(id);
      else pendingInFormat2.delete(id);
      if (entry?.failure) refused.set(id, entry);
      else refused.delete(id);
    }
  });

  function enqueue(fields: Omit<QueuedChange, "queuedAt" | "position" | "failure">): void {
    outbox.reload();
    const format = pendingInFormat2.size > 0 ? 2 : fields.format;
    outbox.enqueue({ ...fields, format, queuedAt: new Date().toISOString() });
  }

  return {
    ...outbox,
    refused: () => [...refused.values()],
    add(teamId, [first, ...others], format) {
      if (!first) return;
      const rest = others.length > 0 && ({ others, format: 2 } as const);
      enqueue({ format, mutationId: randomId(), teamId, ...first, ...rest, attempt: 1 });
    },
    requeue: ({ stuckSince: _, attempt, ...rest }) => enqueue({ ...rest, attempt: attempt + 1 }),
  };
}

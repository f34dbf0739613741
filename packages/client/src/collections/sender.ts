import { collectionLimits, limits } from "@repo/models";
import { constantMsg } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import type { Sender } from "../sync/outbox.ts";
import type { QueuedChange } from "./queued-change.ts";
import type { Requests } from "./requests.ts";
import { type StuckWatchers, watchForStuck } from "./stuck.ts";
import { sendAlone, sendApart, toMutation } from "./write-requests.ts";

const { queuedDays, batchChanges } = collectionLimits;

const mostAtOnce = 500;

/** After a request of several that the API took none of, as an older one would not. */
const aloneAfterNone = 20;

/** The server may have forgotten a first try of it, and would then apply it twice. */
const isTooOld = ({ queuedAt }: QueuedChange): boolean =>
  Date.now() - Date.parse(queuedAt) >= queuedDays * 24 * 3600_000;

const waitedTooLong = constantMsg(
  "This waited more than {days, plural, one {# day} other {# days}}. Check whether it is still needed.",
  { days: queuedDays },
);

/**
 * Sends many entries in one request while that works. When it does not, the first goes alone, so that a failure is
 * known to be its own.
 */
export function createSender({
  requests,
  ...watchers
}: { requests: Requests } & StuckWatchers): Sender<QueuedChange> {
  const send = watchForStuck({ ...watchers, send: (entry) => sendAlone(requests, entry) });
  let atOnce = mostAtOnce;
  let toSendAlone = 0;

  /** No larger than any other request, so that it gets through on a slow link. */
  function take(line: Iterable<QueuedChange>): QueuedChange[] {
    const taken: QueuedChange[] = [];
    let [length, changes] = [0, 0];
    for (const entry of line) {
      length += JSON.stringify(toMutation(entry)).length;
      changes += 1 + (entry.others?.length ?? 0);
      const isFull = taken.length === atOnce || length > limits.payloadBytes || changes > batchChanges;
      if (isFull || entry.stuckSince || isTooOld(entry)) break;
      taken.push(entry);
    }
    return taken;
  }

  return {
    async send(entry) {
      if (isTooOld(entry)) throw new ApiError("CONFLICT", waitedTooLong);
      await send(entry);
      toSendAlone = Math.max(0, toSendAlone - 1);
    },

    async sendSeveral(line) {
      const entries = toSendAlone > 0 ? [] : take(line);
      if (entries.length < 2) return new Map();
      try {
        const refusals = await sendApart(requests, entries);
        if (refusals.length === 0) toSendAlone = aloneAfterNone;
        // The API stops when it has worked for long, and the rest would be sent twice.
        else
          atOnce = refusals.length < entries.length ? 2 * refusals.length : Math.min(2 * atOnce, mostAtOnce);
        return new Map(entries.slice(0, refusals.length).map((entry, index) => [entry, refusals[index]]));
      } catch (error) {
        if (!(error instanceof ApiError) || error.code === "UNAUTHORIZED") throw error;
        toSendAlone = error.code === "NETWORK" ? 1 : aloneAfterNone;
        return new Map();
      }
    },
  };
}

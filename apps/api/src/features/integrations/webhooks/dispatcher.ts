import pLimit from "p-limit";
import type { Platform } from "#kit";
import type { WebhookRow } from "../tables.ts";
import { post } from "./post.ts";
import { recordTry } from "./record-try.ts";
import { claimEndpoints, findNextMessage, releaseEndpoint } from "./repository.ts";
import { openSecret, signedHeaders } from "./signature.ts";

// Not jobs: those share a few workers, which slow endpoints would fill. Here each endpoint has a loop of its own.

/** For retries, and for what another node left. */
const pollMs = 5000;

/** On one node. */
const endpointsAtOnce = 500;

const wakers = new WeakMap<Platform, () => void>();

/** Has it look for messages before its next poll. */
export const wakeDispatcher = (platform: Platform): void => wakers.get(platform)?.();

/** Sends the messages that are due: one at a time to each endpoint, and to all endpoints at once. */
export function startDispatcher(platform: Platform): void {
  const { config, db, lifecycle, log } = platform;
  const stopping = new AbortController();
  const { signal } = stopping;
  const loops = new Set<Promise<void>>();
  // The rest of the pool stays free for requests.
  const inTurn = pLimit(2);
  let isAboutToLook = false;

  async function sendDue(endpoint: WebhookRow): Promise<void> {
    const secret = await openSecret(config, endpoint.sealedSecret);
    for (let isActive = true; isActive && !signal.aborted; ) {
      const message = await inTurn(findNextMessage, db, endpoint.id);
      if (!message) break;
      const request = { body: message.body, allowsPrivate: config.WEBHOOK_ALLOW_PRIVATE, signal };
      const answer = secret
        ? await post(endpoint.url, { ...request, headers: signedHeaders(secret, message) })
        : ({ status: null, failure: "secret" } as const);
      // That was no fault of the endpoint, and the message is still due.
      if (signal.aborted && answer.status === null) break;
      isActive = await inTurn(recordTry, platform, message, answer);
    }
    await inTurn(releaseEndpoint, db, endpoint.id);
    // For a message that was queued while the endpoint was still claimed.
    wake();
  }

  async function look(): Promise<void> {
    isAboutToLook = false;
    if (lifecycle.isStopping) return;
    for (const endpoint of await claimEndpoints(db, Math.max(0, endpointsAtOnce - loops.size))) {
      const loop = sendDue(endpoint)
        .catch((err) =>
          log.warn({ err, webhookId: endpoint.id }, "Webhooks were not sent, and will be later"),
        )
        .finally(() => loops.delete(loop));
      loops.add(loop);
    }
  }

  function wake(): void {
    if (isAboutToLook || lifecycle.isStopping) return;
    isAboutToLook = true;
    lifecycle.inBackground(() => inTurn(look));
  }

  wakers.set(platform, wake);
  lifecycle.every(pollMs, wake);
  lifecycle.onStop(() => {
    stopping.abort();
    return Promise.all(loops);
  });
}

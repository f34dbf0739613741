import { chatLimits, limits, type Message } from "@repo/models";
import { Counter, exponentialBuckets, Gauge, Histogram } from "prom-client";
import { type Platform, waitForDatabase } from "#kit";
import { commitSends, type Send } from "./commit-sends.ts";
import { createWriteQueue, type WriteQueue } from "./write-queue.ts";

/** At most what a send adds to an event, where each message and attachment has fields of its own. */
const bytesOf = ({ clientId, content, attachmentIds = [] }: Send): number =>
  Buffer.byteLength(JSON.stringify(clientId + content)) + 450 + attachmentIds.length * 1600;

/** Sets up the write queue for messages, with its metrics, and returns what adds to it. */
export function createSendQueue(platform: Platform): (send: Send) => Promise<Message> {
  // Connections of its own, so that sends never wait behind requests that have taken the whole pool.
  const db = platform.db.separatePool(2);

  const registers = [platform.metrics];
  const sends = new Counter({ name: "chat_sends_total", help: "Sends that were acknowledged", registers });
  const batchSizes = new Histogram({
    name: "chat_batch_size",
    help: "Sends in one transaction",
    buckets: exponentialBuckets(1, 2, 10),
    registers,
  });
  const commitTimes = new Histogram({
    name: "chat_commit_duration_seconds",
    help: "Time to store one batch",
    buckets: exponentialBuckets(0.001, 2, 12),
    registers,
  });
  new Gauge({
    name: "chat_queue_depth",
    help: "Sends that wait for a transaction",
    registers,
    collect() {
      this.set(even.length() + odd.length());
    },
  });

  const createLane = (): WriteQueue<Send, Message> =>
    createWriteQueue<Send, Message>({
      bytesOf,
      // Well below the point at which a socket counts as a slow reader.
      maxBatchBytes: limits.unreadSocketBytes / 4,
      maxLength: chatLimits.queuedSends / 2,
      maxWaitMs: 5000,

      async commit(batch) {
        const stopTimer = commitTimes.startTimer();
        const outcomes = await commitSends(platform, db, batch);
        stopTimer();
        batchSizes.observe(batch.length);
        sends.inc(outcomes.filter((outcome) => outcome !== "busy" && !(outcome instanceof Error)).length);
        return outcomes;
      },
    });

  // Two lanes, so that Postgres stores one batch while this process delivers the other. A room keeps to one
  // lane, and so keeps its order.
  const [even, odd] = [createLane(), createLane()];
  return (send) =>
    waitForDatabase((Number.parseInt(send.chatRoomId.slice(-1), 16) % 2 === 0 ? even : odd).add(send));
}

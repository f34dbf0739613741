import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import type { Lifecycle } from "./lifecycle.ts";

type SharedPresence = {
  set(userId: string, isHere: boolean): Promise<void>;
  findOnOtherNodes(userIds: string[]): Promise<Set<string>>;
};

const nodesKey = "presence:nodes";
const heartbeatMs = 5000;
const expiryMs = 20_000;

/**
 * Each node keeps the set of its users in Redis, and keeps it from expiring. So the users of a node that
 * is killed go offline by themselves. While Redis is away, a node knows only its own users.
 */
export function sharePresence(
  redis: Redis,
  lifecycle: Lifecycle,
  listUsersHere: () => string[],
): SharedPresence {
  const ownKey = `presence:node:${randomUUID()}`;
  let isOutOfStep = true;

  function markOutOfStep(): void {
    isOutOfStep = true;
  }

  async function heartbeat(): Promise<void> {
    const steps = redis.multi();
    // The empty member keeps the set, and with it the expiry, in being while nobody is here.
    if (isOutOfStep) steps.del(ownKey).sadd(ownKey, ["", ...listUsersHere()]);
    isOutOfStep = false;
    await steps
      .pexpire(ownKey, expiryMs)
      .zadd(nodesKey, Date.now(), ownKey)
      .zremrangebyscore(nodesKey, 0, Date.now() - 3 * expiryMs)
      .exec()
      .catch(markOutOfStep);
    if (!(await redis.sismember(ownKey, "").catch(() => false))) markOutOfStep();
  }

  async function findOnOtherNodes(userIds: string[]): Promise<Set<string>> {
    const keys = (await redis.zrangebyscore(nodesKey, 0, "+inf")).filter((key) => key !== ownKey);
    const answers = await Promise.all(keys.map((key) => redis.smismember(key, userIds)));
    return new Set(userIds.filter((_, index) => answers.some((answer) => answer[index])));
  }

  redis.on("close", markOutOfStep).on("ready", heartbeat);
  lifecycle.onStart(heartbeat);
  lifecycle.every(heartbeatMs, heartbeat);
  lifecycle.onStop(() => redis.del(ownKey));

  return {
    async set(userId, isHere) {
      await (isHere ? redis.sadd(ownKey, userId) : redis.srem(ownKey, userId)).catch(markOutOfStep);
    },
    findOnOtherNodes: async (userIds) =>
      userIds.length === 0 ? new Set() : findOnOtherNodes(userIds).catch(() => new Set()),
  };
}

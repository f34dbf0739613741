import { randomUUID } from "node:crypto";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { RedisConnections } from "./redis.ts";

type SharedPresence = {
  set(userId: string, isHere: boolean): Promise<void>;
  findOnOtherNodes(userIds: string[]): Promise<Set<string>>;
};

export const nodesKey = "presence:nodes";
export const heartbeatMs = 5000;
const expiryMs = 20_000;

export const namesNoApp = (key: string): boolean => /^presence:node:[^:]+$/.test(key);

/**
 * Each node keeps the set of its users in Redis, and keeps it from expiring. So the users of a node that
 * is killed go offline by themselves. While Redis is away, a node knows only its own users.
 */
export function sharePresence(
  { commands: redis, appId, tryAtStart }: RedisConnections,
  lifecycle: Lifecycle,
  listUsersHere: () => string[],
): SharedPresence {
  const appPrefix = `presence:node:${appId}:`;
  const ownKey = `${appPrefix}${randomUUID()}`;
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
    // A key that names no app is taken for one of ours.
    const keys = (await redis.zrangebyscore(nodesKey, 0, "+inf")).filter(
      (key) => key !== ownKey && (key.startsWith(appPrefix) || namesNoApp(key)),
    );
    const answers = await Promise.all(keys.map((key) => redis.smismember(key, userIds)));
    return new Set(userIds.filter((_, index) => answers.some((answer) => answer[index])));
  }

  redis.on("close", markOutOfStep).on("ready", heartbeat);
  tryAtStart(heartbeat);
  tryAtStart(() =>
    Promise.all([findOnOtherNodes([""]), redis.smismember(ownKey, ""), redis.srem(ownKey, "nobody")]),
  );
  lifecycle.every(heartbeatMs, heartbeat);
  lifecycle.onStop(() => redis.del(ownKey).catch(() => {}));

  return {
    async set(userId, isHere) {
      await (isHere ? redis.sadd(ownKey, userId) : redis.srem(ownKey, userId)).catch(markOutOfStep);
    },
    findOnOtherNodes: async (userIds) =>
      userIds.length === 0 ? new Set() : findOnOtherNodes(userIds).catch(() => new Set()),
  };
}

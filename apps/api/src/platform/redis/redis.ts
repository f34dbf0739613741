import { createHmac } from "node:crypto";
import { once } from "node:events";
import { isIP } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import type { Redis } from "ioredis";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { Logger } from "../../core/logger.ts";
import { describeAnswer, explainRefusal, type RedisError } from "./redis-refusals.ts";

export type RedisConnections = {
  commands: Redis;
  subscriber: Redis;
  /** The same on all of this app's nodes. It sets their keys and events apart from another app's. */
  appId: string;
  /** Tries some commands as the server starts. It does not start if Redis refuses what events need. */
  tryAtStart(attempt: () => Promise<unknown>): void;
};

const firstContactMs = 5000;
const reminderMs = 60_000;
/** With a replica, before it looks for the primary again. */
const stayMs = 3000;

/** Without these no event travels. Without the others, each node still keeps its own presence and rate limits. */
const essentialCommands = ["hello", "auth", "select", "publish", "subscribe", "psubscribe"];

/** Both connections come back by themselves. While Redis is away, commands fail at once and nothing queues. */
export async function connectRedis(
  url: string,
  authSecret: string,
  log: Logger,
  lifecycle: Lifecycle,
): Promise<RedisConnections> {
  const [commands, subscriber] = await Promise.all([open(url), open(url)]);
  const reportedAt = new Map<string | undefined, number>();
  let firstRefusal: string | undefined;
  let isAway = false;
  let staysUntil = 0;

  /** Logs a failure that Redis gave a reason for, once a minute for each command. Returns whether it was one. */
  function reportAnswer(error: RedisError): boolean {
    const refusal = explainRefusal(error);
    if (!refusal && error.name !== "ReplyError") return false;
    const command = error.command?.name;
    if (!command || essentialCommands.includes(command)) firstRefusal ??= refusal;
    if (Date.now() - (reportedAt.get(command) ?? 0) < reminderMs) return true;
    reportedAt.set(command, Date.now());
    if (refusal) log.error(refusal);
    else
      log.warn(
        `The Redis at REDIS_URL failed (${describeAnswer(error)}). If this lasts, check its memory and quotas.`,
      );
    return true;
  }

  function reportAway(err?: Error): void {
    if (isAway) return;
    isAway = true;
    log.warn(
      { err },
      "Redis is unavailable: other nodes will not hear from this one. If this lasts, check the host and port in REDIS_URL, and whether it needs rediss://",
    );
  }

  /** After a failover the host name leads elsewhere, but the old primary may keep its connections, and pass on no event. */
  function findNewPrimary(): void {
    if (Date.now() < staysUntil) return;
    staysUntil = Date.now() + stayMs;
    for (const redis of [commands, subscriber]) redis.disconnect(true);
  }

  for (const redis of [commands, subscriber]) {
    onCommandFailure(redis, (error) => {
      reportAnswer(error);
      if (error.message.includes("READONLY")) findNewPrimary();
    });
    redis.on("error", (error) => reportAnswer(error) || reportAway(error));
  }
  commands.on("reconnecting", () => firstRefusal || reportAway());
  commands.on("ready", () => {
    if (isAway) log.info("Redis is back");
    isAway = false;
  });
  lifecycle.onStop(() => {
    staysUntil = Infinity;
    commands.disconnect();
    subscriber.disconnect();
  });

  await Promise.all([commands, subscriber].map(firstContact));
  if (commands.status !== "ready" && !firstRefusal) reportAway();

  return {
    commands,
    subscriber,
    appId: createHmac("sha256", authSecret).update("redis").digest("hex").slice(0, 12),
    tryAtStart: (attempt) =>
      lifecycle.onStart(async () => {
        await attempt().catch(() => {});
        if (firstRefusal) throw new Error(firstRefusal);
      }),
  };
}

async function open(url: string): Promise<Redis> {
  const { Redis } = await import("ioredis");
  const { protocol, hostname, href } = new URL(url);
  const isAddress = isIP(hostname.replace(/^\[|\]$/g, "")) !== 0;
  try {
    return new Redis(href, {
      // Node sends no server name by itself, and hosts that share an address need one.
      ...(protocol === "rediss:" && { tls: isAddress ? {} : { servername: hostname } }),
      retryStrategy: () => 500,
      socketTimeout: 2000,
      disconnectTimeout: 0,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      autoResendUnfulfilledCommands: false,
      autoResubscribe: false,
    });
  } catch (cause) {
    throw new Error("REDIS_URL cannot be read. Percent-encode its password: a % becomes %25.", { cause });
  }
}

/** Settles at the first success or failure: the API starts without Redis too. */
function firstContact(redis: Redis): Promise<unknown> {
  const outcomes = [once(redis, "ready"), once(redis, "close"), delay(firstContactMs, 0, { ref: false })];
  return Promise.race(outcomes).catch(() => {});
}

/** Callers carry on when a command fails, so this is the one place that sees why it did. */
function onCommandFailure(redis: Redis, listener: (error: Error) => void): void {
  const send = redis.sendCommand.bind(redis);
  redis.sendCommand = (command, stream) => {
    // ioredis can connect without these, and emits an error when it cannot.
    if (!["hello", "client", "info"].includes(command.name)) command.promise.catch(listener);
    return send(command, stream);
  };
}

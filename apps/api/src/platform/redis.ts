import { once } from "node:events";
import type { Redis } from "ioredis";
import type { Lifecycle } from "./lifecycle.ts";
import type { Logger } from "./logger.ts";

export type RedisConnections = { commands: Redis; subscriber: Redis };

/** Both connections come back by themselves. While Redis is away, commands fail at once and nothing queues. */
export async function connectRedis(
  url: string,
  log: Logger,
  lifecycle: Lifecycle,
): Promise<RedisConnections> {
  const { Redis } = await import("ioredis");
  const options = { retryStrategy: () => 500, socketTimeout: 2000, disconnectTimeout: 0 };
  const commands = new Redis(url, {
    ...options,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
  });
  // Its only commands are the adapter's few subscriptions, which must wait for however long it takes.
  const subscriber = new Redis(url, { ...options, maxRetriesPerRequest: null });

  ignoreFailures(commands, "publish");
  ignoreFailures(subscriber, "subscribe");
  ignoreFailures(subscriber, "psubscribe");

  let isAway = false;
  commands.on("error", (err) => {
    if (!isAway) log.warn({ err }, "Redis is unavailable: other nodes will not hear from this one");
    isAway = true;
  });
  commands.on("ready", () => {
    if (isAway) log.info("Redis is back");
    isAway = false;
  });
  subscriber.on("error", () => {});

  // A subscriber only listens, so it would never notice a link that died in silence.
  lifecycle.every(10_000, () => subscriber.status === "ready" && subscriber.ping());
  lifecycle.onStop(() => {
    commands.disconnect();
    subscriber.disconnect();
  });

  // Settles at the first success or failure: the API starts without Redis too.
  await Promise.allSettled([once(commands, "ready"), once(subscriber, "ready")]);
  return { commands, subscriber };
}

/** socket.io's adapter leaves these commands' failures unhandled, which would end the process. */
function ignoreFailures(redis: Redis, command: "publish" | "subscribe" | "psubscribe"): void {
  const send = redis[command];
  Object.assign(redis, {
    [command]: (...args: unknown[]) => Reflect.apply(send, redis, args).catch(() => {}),
  });
}

import { EventEmitter } from "node:events";
import { createAdapter } from "@socket.io/redis-adapter";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { RedisConnections } from "../redis/redis.ts";
import { findAppId, signingParser, signRequest, unsignRequest } from "./signatures.ts";

/** Whether this app is on socket.io's default channels, where nodes that have no `appId` are too. */
export const usesDefaultChannels = ({ commands }: RedisConnections): boolean => !commands.options.db;

/**
 * socket.io's Redis adapter, made fit for a Redis that is shared, and that may be away. A database number does
 * not separate channels, so it goes into their names. Number 0 keeps the default names, which earlier
 * releases listen to, so there a message names its app and other apps drop it.
 */
export function createRedisAdapter(
  redis: RedisConnections,
  lifecycle: Lifecycle,
): ReturnType<typeof createAdapter> {
  const { commands, appId } = redis;
  const key = usesDefaultChannels(redis) ? "socket.io" : `socket.io:${commands.options.db}:${appId}`;
  // The adapter leaves a failure unhandled, which would end the process.
  const publish = (channel: string, message: string | Buffer): Promise<unknown> =>
    commands
      .publish(channel, typeof message === "string" ? signRequest(message, appId) : message)
      .catch(() => {});
  const publisher = Object.assign(new EventEmitter(), {
    publish,
    send_command: commands.call.bind(commands),
  });
  const adapter = createAdapter(publisher, createSubscriber(redis, lifecycle), {
    key,
    parser: signingParser(appId),
  });

  // Nobody is in this room, so nobody reads the message.
  redis.tryAtStart(() => publish(`${key}#/#start-check#`, ""));
  return adapter;
}

/** What the adapter takes for its connection. It keeps the subscriptions alive, and passes on only our messages. */
function createSubscriber(
  { subscriber, appId, tryAtStart }: RedisConnections,
  lifecycle: Lifecycle,
): EventEmitter {
  const wanted = { subscribe: new Set<string>(), psubscribe: new Set<string>() };
  const renew = (): Promise<unknown> =>
    Promise.allSettled([
      wanted.psubscribe.size > 0 && subscriber.psubscribe(...wanted.psubscribe),
      wanted.subscribe.size > 0 && subscriber.subscribe(...wanted.subscribe),
    ]);

  const addTo = (names: Set<string>) => (added: string | string[]) => {
    for (const name of [added].flat()) names.add(name);
    void renew();
  };
  const removeFrom = (names: Set<string>) => (removed: string | string[]) => {
    for (const name of [removed].flat()) names.delete(name);
  };
  const filtered = Object.assign(new EventEmitter(), {
    subscribe: addTo(wanted.subscribe),
    psubscribe: addTo(wanted.psubscribe),
    unsubscribe: removeFrom(wanted.subscribe),
    punsubscribe: removeFrom(wanted.psubscribe),
  });

  const isOurs = (message: Buffer): boolean => message.length > 0 && (findAppId(message) ?? appId) === appId;
  subscriber.on("pmessageBuffer", (pattern, channel, message) => {
    if (isOurs(message)) filtered.emit("pmessageBuffer", pattern, channel, message);
  });
  subscriber.on("messageBuffer", (channel, message) => {
    if (isOurs(message)) filtered.emit("messageBuffer", channel, unsignRequest(message, appId));
  });

  subscriber.on("ready", renew);
  tryAtStart(renew);
  // Finds a link that died in silence, and takes up a right that was granted late.
  lifecycle.every(10_000, renew);
  return filtered;
}

import type { Server } from "socket.io";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { RedisConnections } from "../redis/redis.ts";
import { heartbeatMs, namesNoApp, nodesKey } from "../redis/shared-presence.ts";
import { usesDefaultChannels } from "./redis-adapter.ts";

/**
 * On a database number other than 0, the events of the first release's nodes go to other channels. So when the last of
 * those has left, this has every client reconnect, and thereby fetch what it has missed.
 */
export function watchEarlierNodes(
  io: Pick<Server, "sockets">,
  connections: RedisConnections | undefined,
  lifecycle: Lifecycle,
): void {
  if (!connections || usesDefaultChannels(connections)) return;
  const redis = connections.commands;
  let wereHere = false;

  async function look(): Promise<void> {
    const keys = (await redis.zrangebyscore(nodesKey, 0, "+inf")).filter(namesNoApp);
    const areHere = (await Promise.all(keys.map((key) => redis.sismember(key, "")))).includes(1);
    if (wereHere && !areHere) for (const socket of io.sockets.sockets.values()) socket.conn.close();
    wereHere = areHere;
  }

  const tryToLook = (): Promise<void> => look().catch(() => {});
  lifecycle.onStart(tryToLook);
  lifecycle.every(heartbeatMs, tryToLook);
}

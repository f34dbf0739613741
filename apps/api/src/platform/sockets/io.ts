import { limits } from "@repo/models";
import { type DefaultEventsMap, Server, type Socket } from "socket.io";
import type { Lifecycle } from "../../core/lifecycle.ts";
import type { Config } from "../../env.ts";
import { trustedOrigins } from "../access/origins.ts";
import type { RedisConnections } from "../redis/redis.ts";
import { watchEarlierNodes } from "./earlier-nodes.ts";
import { createRedisAdapter } from "./redis-adapter.ts";

type SocketData = { userId: string; sessionId: string };

export type Io = Server<DefaultEventsMap, DefaultEventsMap, DefaultEventsMap, SocketData>;
export type IoSocket = Socket<DefaultEventsMap, DefaultEventsMap, DefaultEventsMap, SocketData>;

export function createIo(config: Config, redis: RedisConnections | undefined, lifecycle: Lifecycle): Io {
  const origins = trustedOrigins(config);

  const io: Io = new Server({
    serveClient: false,
    maxHttpBufferSize: limits.payloadBytes,
    // Either end finds a dead link within the sum of these.
    pingInterval: 15_000,
    pingTimeout: 15_000,
    cors: { origin: origins, credentials: true },
    // CORS does not cover WebSockets. Clients that are no browser send no Origin, or the address they dialled.
    allowRequest({ headers: { origin, host } }, answer) {
      const isTrusted = origin === undefined || origins.includes(origin) || URL.parse(origin)?.host === host;
      answer(isTrusted ? null : "The Origin is not WEB_URL", isTrusted);
    },
  });

  if (redis) io.adapter(createRedisAdapter(redis, lifecycle));
  watchEarlierNodes(io, redis, lifecycle);
  return io;
}

import { limits } from "@repo/models";
import pLimit from "p-limit";
import { AppError } from "../core/app-error.ts";
import { type Authenticator, type Credentials, readBearerToken } from "../core/session.ts";
import type { IoSocket } from "../platform/sockets/io.ts";
import type { Platform } from "../platform.ts";

/** Learns whose socket this is, once, or throws the reason to refuse it. */
type Admit = (socket: IoSocket) => Promise<void>;

export function createAdmit({ config, lifecycle, presence }: Platform, authenticator: Authenticator): Admit {
  // When every client reconnects at once, half of the pool stays free for those who are in already.
  const inTurn = pLimit(Math.ceil(config.DATABASE_POOL_SIZE / 2));
  // Handshakes that shared a query end together, and socket.io connects them only a tick later.
  const justAdmitted = new Set<IoSocket>();

  function countSockets(userId: string): number {
    const arriving = [...justAdmitted].filter(({ data, connected }) => data.userId === userId && !connected);
    return presence.countSocketsHere(userId) + arriving.length;
  }

  return async (socket) => {
    const credentials = readCredentials(socket);
    const session = await inTurn(() => {
      if (socket.conn.readyState !== "open") throw new AppError("UNAVAILABLE", "The client has given up.");
      return authenticator.authenticate(credentials);
    });
    if (lifecycle.isStopping) throw stopping();

    if (config.RATE_LIMITS === "on" && countSockets(session.userId) >= limits.socketsPerUser) {
      const message = `Too many connections. The limit is ${limits.socketsPerUser} for each user.`;
      throw new AppError("RATE_LIMITED", message, { retryAfter: 30 });
    }
    socket.data = { userId: session.userId, sessionId: session.id };
    justAdmitted.add(socket);
    setImmediate(() => justAdmitted.delete(socket));
  };
}

export const stopping = (): AppError =>
  new AppError("UNAVAILABLE", "This server is stopping. Try again.", { retryAfter: 1 });

function readCredentials({ handshake: { auth, headers } }: IoSocket): Credentials {
  const token: unknown = auth.token ?? readBearerToken(headers.authorization);
  if (typeof token === "string" && token) return { token };
  // An Origin that is present has been checked. Without one, the cookie may be riding on any page's request.
  if (headers.cookie && headers.origin) return { cookie: headers.cookie };
  throw new AppError("UNAUTHORIZED", "Sign in first, and connect with auth: { token }.");
}

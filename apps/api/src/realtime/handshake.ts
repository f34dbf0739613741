import { limits } from "@repo/models";
import { chooseLocale, findLocale, msg } from "@repo/models/language";
import pLimit from "p-limit";
import { AppError } from "../core/app-error.ts";
import { type Authenticator, type Credentials, readBearerToken } from "../core/session.ts";
import type { ErrorReader } from "../platform/error-body.ts";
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
      const message = msg("Too many connections. The limit is {limit, number} for each user.", {
        limit: limits.socketsPerUser,
      });
      throw new AppError("RATE_LIMITED", message, { retryAfter: 30 });
    }
    socket.data = { userId: session.userId, sessionId: session.id };
    justAdmitted.add(socket);
    setImmediate(() => justAdmitted.delete(socket));
  };
}

export const stopping = (): AppError =>
  new AppError("UNAVAILABLE", "This server is stopping. Try again.", { retryAfter: 1 });

/** A browser cannot set a WebSocket's headers, so `auth.locale` comes first. It may hold anything. */
export function readerOfSocket({ handshake: { auth, headers } }: IoSocket): ErrorReader {
  const wanted = typeof auth.locale === "string" ? auth.locale.slice(0, 100) : undefined;
  return {
    locale: findLocale(wanted) ?? chooseLocale(headers["accept-language"]),
    // The user may choose another language while the socket stays open.
    wantsTranslations: wanted !== undefined,
  };
}

function readCredentials({ handshake: { auth, headers } }: IoSocket): Credentials {
  const token: unknown = auth.token ?? readBearerToken(headers.authorization);
  if (typeof token === "string" && token) return { token };
  // An Origin that is present has been checked. Without one, the cookie may be riding on any page's request.
  if (headers.cookie && headers.origin) return { cookie: headers.cookie };
  throw new AppError(
    "UNAUTHORIZED",
    msg("Sign in first, and connect with {option}.", { option: "auth: { token }" }),
  );
}

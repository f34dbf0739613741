import { createHmac } from "node:crypto";
import { and, eq, inArray, lt, sql } from "drizzle-orm";
import type { Queries, Transaction } from "../../../db/database.ts";
import { networkOf } from "../../../http/client-address.ts";
import type { HttpContext } from "../../../http/context.ts";
import { randomToken } from "../../../platform/tokens.ts";
import type { Platform } from "../../../platform.ts";
import { knownPlaces } from "../tables.ts";
import type { BetterAuth } from "./better-auth.ts";
import { cookieSeconds, defineCookie, setCookie } from "./cookies.ts";

type Place = "browser" | "network";

/** Tells an account's owner from a stranger before either has signed in, by where the owner has been. */
export type KnownPlaces = {
  /** What the account knows of this request, if anything. A browser says more than a network, which many share. */
  recognise(userId: string | undefined, http: HttpContext): Promise<Place | undefined>;
  /** Whether the request comes from someone who has been inside the account: its session, or a browser that had one. */
  isFromHolder(userId: string, http: HttpContext): Promise<boolean>;
  remember(tx: Transaction, userId: string, http: HttpContext): Promise<void>;
  /** For the use of a session, which may be older than any place. */
  rememberNetwork(userId: string, http: HttpContext): Promise<void>;
};

export function createKnownPlaces({ config, db }: Platform, betterAuth: BetterAuth): KnownPlaces {
  const deviceCookie = defineCookie(betterAuth, "device");
  const hash = (place: Place, id: string): string =>
    createHmac("sha256", config.AUTH_SECRET).update(`known ${place}:${id}`).digest("base64url");
  const networkHash = (http: HttpContext): string => hash("network", networkOf(http.var.clientAddress()));

  async function recognise(userId: string | undefined, http: HttpContext): Promise<Place | undefined> {
    if (!userId) return undefined;
    const browser = hash("browser", deviceCookie.read(http.req.header("cookie")) ?? "");
    const rows = await db
      .select({ hash: knownPlaces.hash })
      .from(knownPlaces)
      .where(and(eq(knownPlaces.userId, userId), inArray(knownPlaces.hash, [browser, networkHash(http)])));
    if (rows.length === 0) return undefined;
    return rows.some((row) => row.hash === browser) ? "browser" : "network";
  }

  return {
    recognise,
    rememberNetwork: (userId, http) => store(db, userId, [networkHash(http)]),

    async isFromHolder(userId, http) {
      const session = await http.var.session().catch(() => undefined);
      return session?.userId === userId || (await recognise(userId, http)) === "browser";
    },

    async remember(tx, userId, http) {
      const hashes = [networkHash(http)];
      // Only browsers send an Origin, and few other programs would send the cookie back.
      if (http.req.header("origin")) {
        const deviceId = deviceCookie.read(http.req.header("cookie")) || randomToken();
        hashes.push(hash("browser", deviceId));
        tx.afterCommit(() => setCookie(http, deviceCookie.store(deviceId)));
      }
      await store(tx, userId, hashes);
    },
  };
}

async function store(db: Queries, userId: string, hashes: string[]): Promise<void> {
  await db
    .insert(knownPlaces)
    .values(hashes.map((hash) => ({ userId, hash })))
    .onConflictDoUpdate({ target: [knownPlaces.userId, knownPlaces.hash], set: { seenAt: sql`now()` } });
}

export async function forgetPlacesOf(db: Queries, userId: string): Promise<void> {
  await db.delete(knownPlaces).where(eq(knownPlaces.userId, userId));
}

export async function forgetOldPlaces(db: Queries): Promise<void> {
  await db
    .delete(knownPlaces)
    .where(lt(knownPlaces.seenAt, sql`now() - make_interval(secs => ${cookieSeconds})`));
}

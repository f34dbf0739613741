import { createHmac } from "node:crypto";
import { and, eq, lt, sql } from "drizzle-orm";
import { type HttpContext, type Platform, prepare, type Queries } from "#kit";
import { networkOf } from "../../../http/client-address.ts";
import { knownPlaces } from "../tables.ts";

const keptDays = 400;

/** Tells an account's owner from a stranger before either has signed in, by where the account has been used. */
export type KnownPlaces = {
  /** What the account knows this request by, if anything. */
  recognise(userId: string | undefined, http: HttpContext): Promise<"session" | "network" | undefined>;
  remember(db: Queries, userId: string, http: HttpContext): Promise<void>;
};

/** For a public route: whether its caller happens to be signed in to this account. */
export async function isSignedInAs(userId: string, http: HttpContext): Promise<boolean> {
  return (await http.var.session().catch(() => undefined))?.userId === userId;
}

const savePlace = prepare((db) =>
  db
    .insert(knownPlaces)
    .values({ userId: sql.placeholder("userId"), hash: sql.placeholder("hash") })
    .onConflictDoUpdate({ target: [knownPlaces.userId, knownPlaces.hash], set: { seenAt: sql`now()` } }),
);

export function createKnownPlaces({ config, db }: Platform): KnownPlaces {
  // With a key, since there are few enough addresses to try them all.
  const hashOf = (http: HttpContext): string =>
    createHmac("sha256", config.AUTH_SECRET)
      .update(`place ${networkOf(http.var.clientAddress())}`)
      .digest("base64url");

  return {
    async recognise(userId, http) {
      if (!userId) return undefined;
      if (await isSignedInAs(userId, http)) return "session";
      const isHere = and(eq(knownPlaces.userId, userId), eq(knownPlaces.hash, hashOf(http)));
      return (await db.$count(knownPlaces, isHere)) > 0 ? "network" : undefined;
    },

    async remember(queries, userId, http) {
      await savePlace(queries, { userId, hash: hashOf(http) });
    },
  };
}

export async function forgetPlacesOf(db: Queries, userId: string): Promise<void> {
  await db.delete(knownPlaces).where(eq(knownPlaces.userId, userId));
}

export async function forgetOldPlaces(db: Queries): Promise<void> {
  await db.delete(knownPlaces).where(lt(knownPlaces.seenAt, sql`now() - make_interval(days => ${keptDays})`));
}

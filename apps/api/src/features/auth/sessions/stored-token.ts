import { hash } from "node:crypto";
import { notLike, sql } from "drizzle-orm";
import type { Queries } from "#kit";
import { sessions } from "../tables.ts";

// Only a hash of a session's token is stored, so a copy of the database signs nobody in.

export const hashPrefix = "sha256:";

export const toStoredToken = (token: string): string => hashPrefix + hash("sha256", token);

/** For so long after this node's start, one of the release before may still be serving. */
const rolloutSeconds = 600;

/**
 * Hashes the tokens that an earlier release, or a plugin of Better Auth, stored as they are. A node of that release
 * would then sign their users out, so this holds back while a connection that is older than this node may be one's.
 */
export async function hashPlainTokens(db: Queries): Promise<void> {
  const uptime = process.uptime();
  const { rows: older } = await db.execute(sql`
    select from pg_stat_activity
    where ${uptime < rolloutSeconds} and datname = current_database() and usename = current_user
      and backend_start < now() - make_interval(secs => ${uptime})`);
  if (older.length > 0) return;

  await db
    .update(sessions)
    .set({ token: sql`${hashPrefix} || encode(sha256(convert_to(${sessions.token}, 'UTF8')), 'hex')` })
    .where(notLike(sessions.token, `${hashPrefix}%`));
}

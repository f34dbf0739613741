import { type Authorship, isApiKey } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { StoredCollection } from "../stored.ts";
import { collectionHistory as history } from "../tables.ts";

export const entriesOf = ({ tableName }: StoredCollection, scopeId: string): SQL | undefined =>
  and(eq(history.scopeId, scopeId), eq(history.collection, tableName));

type StoredAuthorship = { userId: string | null; keyName: string | null; at: string; madeAt: string | null };

/** As one value, for a query of the history. */
export const authorshipSql: SQL<StoredAuthorship> = sql`json_build_object(
  'userId', ${history.userId}, 'keyName', ${history.keyName}, 'at', ${history.createdAt}, 'madeAt', ${history.madeAt})`;

/** From the way that Postgres writes a time in JSON. */
export const toIsoTime = (time: string): string => new Date(time).toJSON() ?? time;

export function toAuthorship({ userId, keyName, at, madeAt }: StoredAuthorship): Authorship {
  const apiKey = userId && isApiKey(userId) ? { id: userId, name: keyName ?? "" } : null;
  return { userId: apiKey ? null : userId, apiKey, at: toIsoTime(at), madeAt: madeAt && toIsoTime(madeAt) };
}

import { type CollectionHead, hasRole } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { onlyRow } from "../db/rows.ts";
import { teamMembers } from "../features/teams/tables.ts";
import type { StoredCollection } from "./stored.ts";
import { collectionHeads } from "./tables.ts";

type Head = { version: number; rowCount: number; prunedVersion: number };

export async function readHead(db: Queries, { tableName }: StoredCollection, scopeId: string): Promise<Head> {
  const [head] = await db
    .select()
    .from(collectionHeads)
    .where(and(eq(collectionHeads.scopeId, scopeId), eq(collectionHeads.collection, tableName)));
  return head ?? { version: 0, rowCount: 0, prunedVersion: 0 };
}

/**
 * Changes whenever rows may have changed without a new version, with no step for an operator to forget. TRUNCATE,
 * a rewrite and a restored dump give a table a new file; ALTER TABLE changes its columns or its triggers; a
 * restored disk or a promoted replica is another server start; and another declaration sends other fields.
 */
export async function readEpoch(db: Queries, { tableName, collection }: StoredCollection): Promise<string> {
  const { rows } = await db.execute<{ epoch: string }>(sql`
    select left(md5(concat_ws(' ',
      ${collection.fingerprint()}::text,
      extract(epoch from pg_postmaster_start_time()),
      (select oid from pg_database where datname = current_database()),
      array(select relfilenode from pg_class where oid in (own, 'collection_heads'::regclass) order by relname),
      array(select attname || atttypid from pg_attribute where attrelid = own and attnum > 0 order by attnum),
      array(select xmin from pg_trigger where tgrelid = own and not tgisinternal order by tgname)
    )), 16) as epoch
    from to_regclass(quote_ident(${tableName})) as own`);
  return onlyRow(rows).epoch;
}

/** A head for each collection that the user may read in each of these scopes. */
export async function listHeads(
  db: Queries,
  served: StoredCollection[],
  userId: string,
  scopeIds: string[],
): Promise<CollectionHead[]> {
  const [memberships, heads, epochs] = await Promise.all([
    db
      .select()
      .from(teamMembers)
      .where(and(eq(teamMembers.userId, userId), isAnyOf(teamMembers.teamId, scopeIds))),
    db.select().from(collectionHeads).where(isAnyOf(collectionHeads.scopeId, scopeIds)),
    Promise.all(served.map(async (stored) => ({ ...stored, epoch: await readEpoch(db, stored) }))),
  ]);
  const versions = new Map(heads.map((head) => [`${head.scopeId} ${head.collection}`, head.version]));

  return epochs.flatMap(({ collection: { name, scope, roles }, tableName, epoch }) => {
    const readable =
      scope === "team"
        ? memberships.filter(({ role }) => hasRole(role, roles.read)).map(({ teamId }) => teamId)
        : scopeIds.filter((id) => id === userId);
    return readable.map((scopeId) => ({
      collection: name,
      scopeId,
      version: versions.get(`${scopeId} ${tableName}`) ?? 0,
      epoch,
    }));
  });
}

import { type CollectionHead, hasRole, type TeamRole } from "@repo/models";
import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { onlyRow } from "../db/rows.ts";
import { teamMembers } from "../features/teams/tables.ts";
import type { StoredCollection } from "./stored.ts";
import { collectionHeads } from "./tables.ts";

type Head = { version: number; rowCount: number; prunedVersion: number };

const selectHead = prepare((db) =>
  db
    .select()
    .from(collectionHeads)
    .where(
      and(
        eq(collectionHeads.scopeId, sql.placeholder("scopeId")),
        eq(collectionHeads.collection, sql.placeholder("tableName")),
      ),
    ),
);

export async function readHead(db: Queries, { tableName }: StoredCollection, scopeId: string): Promise<Head> {
  const [head] = await selectHead(db, { scopeId, tableName });
  return head ?? { version: 0, rowCount: 0, prunedVersion: 0 };
}

/**
 * Changes whenever rows may have changed without a new version, with no step for an operator to forget. TRUNCATE,
 * a rewrite and a restored dump give a table a new file; ALTER TABLE changes its columns or its triggers; a
 * restored disk or a promoted replica is another server start; and another declaration sends other fields.
 */
export const epochOf = (
  tableName: SQLWrapper | string,
  fingerprint: SQLWrapper | string,
): SQL<string> => sql`(
  select left(md5(concat_ws(' ',
    ${fingerprint}::text,
    extract(epoch from pg_postmaster_start_time()),
    pg_relation_filepath(own),
    pg_relation_filepath('collection_heads'),
    array(select attname || atttypid from pg_attribute where attrelid = own and attnum > 0 order by attnum),
    array(select xmin from pg_trigger where tgrelid = own and not tgisinternal order by tgname)
  )), 16)
  from to_regclass(quote_ident(${tableName})) as own)`;

const selectEpoch = prepare((db) =>
  db
    .select({ epoch: sql<string>`epoch` })
    .from(sql`${epochOf(sql.placeholder("tableName"), sql.placeholder("fingerprint"))} as found (epoch)`),
);

export async function readEpoch(db: Queries, { tableName, collection }: StoredCollection): Promise<string> {
  return onlyRow(await selectEpoch(db, { tableName, fingerprint: collection.fingerprint() })).epoch;
}

type Lookup<Value> = Partial<Record<string, Value>> | null;

// One statement, since every open tab asks twice a minute.
const selectHeads = prepare((db) => {
  const [userId, scopeIds] = [sql.placeholder("userId"), sql.placeholder("scopeIds")];
  return db
    .select({
      rolesByTeam: sql<Lookup<TeamRole>>`(
        select json_object_agg(team_id, role) from ${teamMembers} where user_id = ${userId} and team_id = any(${scopeIds}))`,
      versions: sql<Lookup<number>>`(
        select json_object_agg(scope_id || ' ' || collection, version) from ${collectionHeads} where scope_id = any(${scopeIds}))`,
      epochsByTable: sql<Lookup<string>>`json_object_agg(name, ${epochOf(sql`name`, sql`fingerprint`)})`,
    })
    .from(sql`json_each_text(${sql.placeholder("fingerprints")}) as served (name, fingerprint)`);
});

/** A head for each collection that the user may read in each of these scopes. */
export async function listHeads(
  db: Queries,
  served: StoredCollection[],
  userId: string,
  scopeIds: string[],
): Promise<CollectionHead[]> {
  const fingerprints = Object.fromEntries(
    served.map(({ tableName, collection }) => [tableName, collection.fingerprint()]),
  );
  const { rolesByTeam, versions, epochsByTable } = onlyRow(
    await selectHeads(db, { userId, scopeIds, fingerprints }),
  );

  return served.flatMap(({ collection: { name, scope, roles }, tableName }) =>
    [...new Set(scopeIds)]
      .filter((id) => (scope === "team" ? hasRole(rolesByTeam?.[id], roles.read) : id === userId))
      .map((scopeId) => ({
        collection: name,
        scopeId,
        version: versions?.[`${scopeId} ${tableName}`] ?? 0,
        epoch: epochsByTable?.[tableName] ?? "",
      })),
  );
}

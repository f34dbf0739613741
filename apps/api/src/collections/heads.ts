import { type CollectionHead, hasRole, highestRole, type TeamRole } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import type { Queries } from "../db/database.ts";
import { prepare } from "../db/prepare.ts";
import { onlyRow } from "../db/rows.ts";
import { teamCallers } from "../db/scope-tables.ts";
import { currentStart, epochFor, stampOf } from "./epoch.ts";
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

/** The head's count is quick, but too high after deletions that skipped the triggers. */
export async function hasRoomFor(
  db: Queries,
  stored: StoredCollection,
  scopeId: string,
  rows: number,
): Promise<boolean> {
  const { table, columns, collection } = stored;
  if (collection.maxRows === Infinity) return true;
  if ((await readHead(db, stored, scopeId)).rowCount + rows <= collection.maxRows) return true;
  return (await db.$count(table, eq(columns.scopeId, scopeId))) + rows <= collection.maxRows;
}

/** By table. */
export const fingerprintsOf = (served: StoredCollection[]): Record<string, string> =>
  Object.fromEntries(served.map(({ tableName, collection }) => [tableName, collection.fingerprint()]));

type Lookup<Value> = Partial<Record<string, Value>> | null;

// One statement, since every open tab asks twice a minute.
const selectHeads = prepare((db) => {
  const [userId, scopeIds] = [sql.placeholder("userId"), sql.placeholder("scopeIds")];
  return db
    .select({
      rolesByTeam: sql<Lookup<TeamRole>>`(
        select json_object_agg(team_id, role) from ${teamCallers} caller where user_id = ${userId} and team_id = any(${scopeIds}))`,
      heads: sql<Lookup<[version: number, start: string]>>`(
        select json_object_agg(scope_id || ' ' || collection, json_build_array(version, server_start))
        from ${collectionHeads} where scope_id = any(${scopeIds}))`,
      stampsByTable: sql<Lookup<string>>`json_object_agg(name, ${stampOf(sql`name`, sql`fingerprint`)})`,
      startNow: currentStart,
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
  const { rolesByTeam, heads, stampsByTable, startNow } = onlyRow(
    await selectHeads(db, { userId, scopeIds, fingerprints: fingerprintsOf(served) }),
  );

  return served.flatMap(({ collection, tableName }) =>
    [...new Set(scopeIds)].flatMap((scopeId) => {
      const ownRole = scopeId === userId ? highestRole : undefined;
      const role = collection.scope === "team" ? rolesByTeam?.[scopeId] : ownRole;
      if (!role || !hasRole(role, collection.roles.read)) return [];
      const [version, start] = heads?.[`${scopeId} ${tableName}`] ?? [0, startNow];
      const epoch = epochFor(collection, role, `${stampsByTable?.[tableName]}-${start}`);
      return { collection: collection.name, scopeId, version, epoch };
    }),
  );
}

import { and, type Column, eq, getTableColumns, isNotNull, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "../../db/conditions.ts";
import type { Transaction } from "../../db/database.ts";
import { teamMembers } from "../../db/scope-tables.ts";
import type { Platform } from "../../platform.ts";
import { columnNameOf } from "../columns.ts";
import type { StoredCollection } from "../stored.ts";
import { collectionHistory as history } from "../tables.ts";
import { columnOf, referencesTo } from "../where.ts";
import { deletedJsonOf, isDeletion } from "./deleted.ts";
import { entriesOf } from "./entries.ts";

type Place = { platform: Platform; tx: Transaction; scopeId: string };

export type Reinserted = { stored: StoredCollection; rows: { id: string }[] };

/** Puts a deleted row back as it was, columns that no client sees included, and with it all that was deleted with it. */
export async function reinsert(
  place: Place,
  stored: StoredCollection,
  entryId: number,
): Promise<Reinserted[]> {
  const { platform, tx } = place;
  const wentWithIt = sql`${history.createdAt} = (select created_at from ${history} root where root.id = ${entryId})`;

  async function withChildren(stored: StoredCollection, where: SQL | undefined): Promise<Reinserted[]> {
    const rows = await insertRows(place, stored, where);
    const all = [{ stored, rows }];
    for (const { from, key, onDelete } of rows.length > 0 ? referencesTo(platform, stored) : []) {
      if (onDelete !== "cascade") continue;
      const parentId = sql`${history.deletedRow} ->> ${columnNameOf(columnOf(from, key))}`;
      const isTheirs = sql`${parentId} = any(${sql.param(rows.map(({ id }) => id))})`;
      all.push(...(await withChildren(from, and(wentWithIt, isTheirs))));
    }
    return all;
  }

  // They may name each other in any order.
  await tx.execute(sql`set constraints all deferred`);
  const all = await withChildren(stored, eq(history.id, entryId));
  for (const reinserted of all) await clearLostReferences(place, reinserted);
  await tx.execute(sql`set constraints all immediate`);
  return all;
}

async function insertRows(
  { tx, scopeId }: Place,
  stored: StoredCollection,
  where: SQL | undefined,
): Promise<{ id: string }[]> {
  const areWanted = and(entriesOf(stored, scopeId), isDeletion, where);
  const json = deletedJsonOf(stored);
  const [first] = await tx
    .select({ json: sql<object>`${json}` })
    .from(history)
    .where(areWanted)
    .limit(1);
  if (!first) return [];

  const columns = Object.entries(getTableColumns(stored.table)).filter(
    ([key, column]) =>
      Object.hasOwn(first.json, columnNameOf(column)) && !column.generated && key !== "updatedAt",
  );
  const names = sql.join(
    columns.map(([, column]) => sql.identifier(columnNameOf(column))),
    sql`, `,
  );
  const values = sql.join(
    columns.map(([key, column]) => toRestored(stored, key, column)),
    sql`, `,
  );
  const { rows } = await tx.execute<{ id: string }>(sql`
    insert into ${stored.table} (${names}) overriding system value
    select ${values} from ${history}, jsonb_populate_record(null::${stored.table}, ${json}) deleted where ${areWanted}
    on conflict (id) do nothing returning id`);
  return rows;
}

/** Without those who have left the team meanwhile, as if the row had been there then. */
function toRestored({ collection }: StoredCollection, key: string, column: Column): SQL {
  const value = sql`deleted.${sql.identifier(columnNameOf(column))}`;
  const relation = collection.relations[key];
  if (relation?.type !== "member" || relation.onLeave === "keep") return value;
  const stayed = sql`select user_id from ${teamMembers} where team_id = ${history.scopeId}`;
  return relation.isList
    ? sql`array(select id from unnest(${value}) with ordinality listed (id, place) where id in (${stayed}) order by place)`
    : sql`case when ${value} in (${stayed}) then ${value} end`;
}

/** Likewise for an optional reference to a row that has been deleted meanwhile. */
async function clearLostReferences(
  { platform, tx, scopeId }: Place,
  { stored, rows }: Reinserted,
): Promise<void> {
  for (const [key, relation] of Object.entries(stored.collection.relations)) {
    const target =
      relation.type === "row" && relation.onDelete === "clear" && platform.collections.get(relation.target);
    if (!target || rows.length === 0) continue;
    const column = columnOf(stored, key);
    const isLost = sql`not exists (select from ${target.table} target
      where target.id = ${column} and target.${sql.identifier(columnNameOf(target.columns.scopeId))} = ${scopeId})`;
    await tx
      .update(stored.table)
      .set({ [key]: null })
      .where(
        and(
          isAnyOf(
            stored.columns.id,
            rows.map(({ id }) => id),
          ),
          isNotNull(column),
          isLost,
        ),
      );
  }
}

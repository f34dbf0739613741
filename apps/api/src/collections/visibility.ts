import {
  type Collection,
  hasRole,
  hidesRows,
  isHiddenByParent,
  TeamRole,
  type Visibility,
} from "@repo/models";
import {
  and,
  type Column,
  eq,
  getTableColumns,
  inArray,
  isNull,
  or,
  type SQL,
  type SQLWrapper,
  sql,
} from "drizzle-orm";
import { isAnyIdIn } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { type Prepared, prepare } from "../db/prepare.ts";
import { teamMembers } from "../db/scope-tables.ts";
import type { Platform } from "../platform.ts";
import type { StoredCollection } from "./stored.ts";

// Who may read which row. The rules become SQL here and nowhere else, so every way out has the same ones.

export type Reader = { userId: string; role: TeamRole };

type Served = Pick<Platform, "collections">;

/** A reader, or the columns that have one. */
type Someone = { userId: string | SQLWrapper; role: TeamRole | SQLWrapper };

const eachMember: Someone = { userId: sql`reader.user_id`, role: sql`reader.role::text` };

function hasRoleSql({ role }: Someone, needed: TeamRole): SQL {
  if (typeof role === "string") return sql.raw(String(hasRole(role, needed)));
  return inArray(
    role,
    TeamRole.options.filter((other) => hasRole(other, needed)),
  );
}

function columnOf({ table, collection }: StoredCollection, key: string): Column {
  const column = getTableColumns(table)[key];
  if (!column) throw new Error(`The table of ${collection.name} has no column for "${key}".`);
  return column;
}

function meets(
  stored: StoredCollection,
  who: Someone,
  { role, namedIn, where = {} }: Visibility,
): SQL | undefined {
  function names(key: string): SQL {
    const column = columnOf(stored, key);
    return stored.collection.relations[key]?.isList
      ? sql`${who.userId} = any(${column})`
      : eq(column, who.userId);
  }
  const hasValues = Object.entries(where).map(([key, values]) =>
    or(
      ...values.map((value) =>
        value === null ? isNull(columnOf(stored, key)) : eq(columnOf(stored, key), value),
      ),
    ),
  );
  return and(role && hasRoleSql(who, role), namedIn ? names(namedIn) : undefined, ...hasValues);
}

function seesParent(
  served: Served,
  stored: StoredCollection,
  who: Someone,
  parent: NonNullable<Collection["parent"]>,
): SQL {
  const above = served.collections.get(parent.collection.name);
  if (!above) throw new Error(`No feature serves ${parent.collection.name}.`);
  const parentId = columnOf(stored, parent.key);
  const isTheParent = and(eq(above.columns.scopeId, stored.columns.scopeId), eq(above.columns.id, parentId));
  return sql`(${parentId} is null or exists (select from ${above.table} where ${isTheParent} and ${sees(served, above, who)}))`;
}

/** For a query of the table: whether this member of the row's team may read the row. It may be null for no. */
export function sees(served: Served, stored: StoredCollection, who: Someone): SQL {
  const { collection } = stored;
  const { roles, visibleTo = [], parent } = collection;
  return sql`(${and(
    hasRoleSql(who, roles.read),
    or(...visibleTo.map((condition) => meets(stored, who, condition))),
    parent && isHiddenByParent(collection) ? seesParent(served, stored, who, parent) : undefined,
  )})`;
}

/** The same for any user, whose role it looks up. */
export function isVisibleTo(served: Served, stored: StoredCollection, userId: string | SQLWrapper): SQL {
  const { collection, columns } = stored;
  if (collection.scope === "user") return eq(columns.scopeId, userId);
  return sql`exists (select from ${teamMembers} reader
    where ${and(eq(columns.scopeId, sql`reader.team_id`), sql`reader.user_id = ${userId}`, sees(served, stored, eachMember))})`;
}

type Found = { id: unknown; readerIds: string[] }[];

const statements = new WeakMap<StoredCollection, Record<"all" | "one", Prepared<Found>>>();

function prepareReaders(served: Served, stored: StoredCollection, only?: SQL): Prepared<Found> {
  const { table, columns } = stored;
  const areReaders = and(eq(columns.scopeId, sql`reader.team_id`), only, sees(served, stored, eachMember));
  return prepare((db) =>
    db
      .select({
        id: columns.id,
        readerIds: sql<string[]>`array(select reader.user_id from ${teamMembers} reader where ${areReaders})`,
      })
      .from(table)
      .where(and(eq(columns.scopeId, sql.placeholder("scopeId")), isAnyIdIn(columns.id, "ids"))),
  );
}

/** By row, the members who may read it now: all of them, or just `userId`. It asks nothing if no row can be hidden. */
export async function findReaders(
  served: Served,
  db: Queries,
  stored: StoredCollection,
  asked: { scopeId: string; ids: string[]; userId?: string },
): Promise<Map<unknown, string[]>> {
  if (!hidesRows(stored.collection) || asked.ids.length === 0) return new Map();
  const select = statements.get(stored) ?? {
    all: prepareReaders(served, stored),
    one: prepareReaders(served, stored, sql`reader.user_id = ${sql.placeholder("userId")}`),
  };
  statements.set(stored, select);
  const found = await select[asked.userId ? "one" : "all"](db, asked);
  return new Map(found.map(({ id, readerIds }) => [id, readerIds]));
}

import { type CollectionVisibility, hasRole, isHiddenByParent, TeamRole } from "@repo/models";
import { and, eq, inArray, or, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { teamCallers } from "../db/scope-tables.ts";
import type { StoredCollection } from "./stored.ts";
import { columnOf, parentMeets, type Served, whereOf } from "./where.ts";

// Who may read which row. The rules become SQL here and nowhere else, so every way out has the same ones.

export type Reader = { userId: string; role: TeamRole };

/** A reader, or the columns that have one. */
type Someone = { userId: string | SQLWrapper; role: TeamRole | SQLWrapper };

/** For a query that has `teamCallers` as `reader`. */
export const eachMember: Someone = { userId: sql`reader.user_id`, role: sql`reader.role` };

function hasRoleSql({ role }: Someone, needed: TeamRole): SQL {
  if (typeof role === "string") return sql.raw(String(hasRole(role, needed)));
  return inArray(
    role,
    TeamRole.options.filter((other) => hasRole(other, needed)),
  );
}

function meets(
  stored: StoredCollection,
  who: Someone,
  { role, namedIn, where }: CollectionVisibility,
): SQL | undefined {
  function names(key: string): SQL {
    const column = columnOf(stored, key);
    return stored.collection.relations[key]?.isList
      ? sql`${column} @> array[${who.userId}::uuid]`
      : eq(column, who.userId);
  }
  return and(role && hasRoleSql(who, role), namedIn ? names(namedIn) : undefined, whereOf(stored, where));
}

/** For a query of the table: whether this member of the row's team may read the row. It may be null for no. */
export function sees(served: Served, stored: StoredCollection, who: Someone): SQL {
  const { collection } = stored;
  const { roles, visibleTo = [] } = collection;
  return sql`(${and(
    hasRoleSql(who, roles.read),
    or(...visibleTo.map((condition) => meets(stored, who, condition))),
    isHiddenByParent(collection)
      ? parentMeets(served, stored, (above) => sees(served, above, who))
      : undefined,
  )})`;
}

/** The same for any user, whose role it looks up. */
export function isVisibleTo(served: Served, stored: StoredCollection, userId: string | SQLWrapper): SQL {
  const { collection, columns } = stored;
  if (collection.scope === "user") return eq(columns.scopeId, userId);
  return sql`exists (select from ${teamCallers} reader
    where ${and(eq(columns.scopeId, sql`reader.team_id`), sql`reader.user_id = ${userId}`, sees(served, stored, eachMember))})`;
}

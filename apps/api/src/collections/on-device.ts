import { isHeldWithParent } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { StoredCollection } from "./stored.ts";
import { orNoParent, parentMeets, parentOf, type Served, whereOf } from "./where.ts";

// Which rows devices hold. It only narrows a view, and is no permission.

/** For rows that are found in some other way, as by their ids or versions. Missing if devices hold them all. */
export function isOnDevice(served: Served, stored: StoredCollection): SQL | undefined {
  const { collection } = stored;
  return and(
    whereOf(stored, collection.onDevice),
    isHeldWithParent(collection)
      ? parentMeets(served, stored, (above) => isOnDevice(served, above))
      : undefined,
  );
}

/**
 * The same for finding all of them. It lists the parents first, so that the rows off the device are never read.
 * `narrow` is a further condition for each ancestor's rows.
 */
export function findOnDevice(
  served: Served,
  stored: StoredCollection,
  scopeId: string,
  narrow: (above: StoredCollection) => SQL | undefined,
): SQL | undefined {
  const { collection, columns } = stored;
  const own = and(eq(columns.scopeId, scopeId), whereOf(stored, collection.onDevice));
  if (!isHeldWithParent(collection)) return own;
  const { above, parentId } = parentOf(served, stored);
  const held = and(findOnDevice(served, above, scopeId, narrow), narrow(above));
  const parentIds = sql`array(select ${above.columns.id} from ${above.table} where ${held})`;
  return and(own, orNoParent(parentId, sql`${parentId} = any(${parentIds})`));
}

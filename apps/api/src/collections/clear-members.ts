import { and, eq, getTableColumns, sql } from "drizzle-orm";
import type { Platform } from "../platform.ts";
import { announceChanges } from "./announce-changes.ts";
import type { StoredCollection } from "./stored.ts";

/** Takes whoever leaves a team out of the `member()` and `members()` fields that do not keep them. No rule can refuse that. */
export function clearMembersOnLeave(
  platform: Platform,
  { collection, table, columns }: StoredCollection,
): void {
  for (const [key, column] of Object.entries(getTableColumns(table))) {
    const relation = collection.relations[key];
    if (relation?.type !== "member" || relation.onLeave !== "clear") continue;

    platform.teams.onLeave(async (tx, teamId, userId) => {
      const namesThem = relation.isList ? sql`${userId} = any(${column})` : eq(column, userId);
      const { rowCount } = await tx
        .update(table)
        .set({ [key]: relation.isList ? sql`array_remove(${column}, ${userId})` : null })
        .where(and(eq(columns.scopeId, teamId), namesThem));
      if (rowCount) await announceChanges(platform, teamId, { tx });
    });
  }
}

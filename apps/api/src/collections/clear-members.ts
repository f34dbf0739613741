import { and, eq, getTableColumns, sql } from "drizzle-orm";
import type { Platform } from "../platform.ts";
import { announceChanges } from "./announce-changes.ts";
import type { StoredCollection } from "./stored.ts";
import { tellWatchers } from "./watch-writes.ts";

/** Takes whoever leaves a team out of the `member()` and `members()` fields that do not keep them. No rule can refuse that. */
export function clearMembersOnLeave(platform: Platform, stored: StoredCollection): void {
  const { collection, table, columns } = stored;
  for (const [key, column] of Object.entries(getTableColumns(table))) {
    const relation = collection.relations[key];
    if (relation?.type !== "member" || relation.onLeave !== "clear") continue;

    platform.teams.onLeave(async (tx, teamId, userId) => {
      const namesThem = relation.isList ? sql`${userId} = any(${column})` : eq(column, userId);
      const cleared = await tx
        .update(table)
        .set({ [key]: relation.isList ? sql`array_remove(${column}, ${userId})` : null })
        .where(and(eq(columns.scopeId, teamId), namesThem))
        .returning({ id: columns.id });
      if (cleared.length > 0) await announceChanges(platform, teamId, { tx });
      await tellWatchers(platform, { tx, scopeId: teamId, stored, type: "update" }, cleared);
    });
  }
}

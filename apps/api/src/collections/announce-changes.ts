import { highestRole, Id } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import type { Transaction } from "../db/database.ts";
import type { Members } from "../platform/access/team-access.ts";
import type { Platform } from "../platform.ts";
import { lastAnnounced, tellReaders } from "./announce.ts";
import { stampOf } from "./epoch.ts";
import { fingerprintsOf } from "./heads.ts";
import { collectionHeads as heads } from "./tables.ts";

/** The scopes that each transaction will announce. */
const scopesOf = new WeakMap<object, Set<string>>();

/**
 * Has clients fetch what SQL has changed in a team's collections, or a user's, cascades included. Without it they find
 * out within 30 seconds. With `tx`, it does so after the commit, for all that the transaction has changed by then.
 *
 * @example
 * await tx.update(parcelsTable).set({ state: "sent" }).where(eq(parcelsTable.teamId, teamId));
 * await announceChanges(platform, teamId, { tx });
 */
export async function announceChanges(
  platform: Platform,
  anyCaseId: string,
  { tx }: { tx?: Transaction } = {},
): Promise<void> {
  const scopeId = Id.parse(anyCaseId);
  if (!tx) return platform.db.transaction(async (own) => announceHeads(platform, own, scopeId, "all"));

  const scopeIds = scopesOf.get(tx.identity) ?? new Set();
  if (scopeIds.has(scopeId)) return;
  scopesOf.set(tx.identity, scopeIds.add(scopeId));
  tx.onUndo(() => scopeIds.delete(scopeId));
  announceHeads(platform, tx, scopeId, "moved");
}

function announceHeads(platform: Platform, tx: Transaction, scopeId: string, which: "all" | "moved"): void {
  const served = [...platform.collections.values()];
  const fingerprint = sql`(${JSON.stringify(fingerprintsOf(served))}::json ->> ${heads}.collection)`;
  let found: { tableName: string; version: number; epoch: string }[] = [];
  let members: Members = new Map();

  tx.withCommit(async () => {
    found = await tx
      .select({
        tableName: heads.collection,
        version: heads.version,
        epoch: sql<string>`${stampOf(sql`${heads}.collection`, fingerprint)} || '-' || ${heads}.server_start`,
      })
      .from(heads)
      // Written by this transaction, or by one that began later, which only costs a needless event.
      .where(and(eq(heads.scopeId, scopeId), which === "moved" ? sql`age(xmin) <= 0` : undefined));
  });
  tx.withCommit(async () => {
    members = await platform.teams.findMembers(tx, scopeId);
  });

  tx.afterCommit(() => {
    for (const stored of served) {
      const { version, epoch } = found.find(({ tableName }) => tableName === stored.tableName) ?? {};
      if (!version || !epoch || version === lastAnnounced(tx, stored, scopeId)) continue;
      const audience: Members =
        stored.collection.scope === "team" ? members : new Map([[scopeId, highestRole]]);
      tellReaders(platform, stored, scopeId, audience, { version, epoch });
    }
  });
}

import { randomUUID } from "node:crypto";
import { hasRole, hidesRows, type TeamRole } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { isAnyOf, type Platform, type Transaction } from "#kit";
import { toOutgoing } from "../../../collections/outgoing.ts";
import type { WriteType } from "../../../collections/statements.ts";
import { asRows, type StoredCollection } from "../../../collections/stored.ts";
import { sees } from "../../../collections/visibility.ts";
import { watchWrites } from "../../../collections/watch-writes.ts";
import { columnOf, referencesTo } from "../../../collections/where.ts";
import { webhookMessages } from "../tables.ts";
import { queueMessages } from "./queue.ts";
import { type Endpoint, findEndpoints } from "./repository.ts";

type Team = { platform: Platform; tx: Transaction; teamId: string; endpoints: Endpoint[] };

type Rows = { stored: StoredCollection; ids: string[] };

const eventOf = ({ collection }: StoredCollection, type: WriteType): string => `${collection.name}.${type}d`;

/** Those of each collection that belongs to teams, with the lowest role that gets them. */
export const listRowEvents = ({ collections }: Platform): { type: string; role: TeamRole }[] =>
  [...collections.values()]
    .filter(({ collection }) => collection.scope === "team")
    .flatMap((stored) =>
      (["create", "update", "delete"] as const).map((type) => ({
        type: eventOf(stored, type),
        role: stored.collection.roles.read,
      })),
    );

/** Turns each write of a team's collection into messages, in that write's transaction. */
export function queueRowEvents(platform: Platform): void {
  watchWrites(platform, async ({ tx, scopeId: teamId, stored, type, ids }) => {
    const endpoints = stored.collection.scope === "team" ? await findEndpoints(tx, teamId) : [];
    if (endpoints.length === 0) return undefined;
    const team = { platform, tx, teamId, endpoints };
    if (type !== "delete") return () => queueRows(team, type, { stored, ids });

    const cleared = await queueDeleted(team, { stored, ids });
    return async () => {
      for (const rows of cleared) await queueRows(team, "update", rows);
    };
  });
}

/** With the children that go too. Resolves to the rows in which the deletion will clear a reference. */
async function queueDeleted(team: Team, { stored, ids }: Rows): Promise<Rows[]> {
  const { platform, tx, teamId } = team;
  const cleared: Rows[] = [];
  for (const { from, key, onDelete } of ids.length > 0 ? referencesTo(platform, stored) : []) {
    if (onDelete === "refuse") continue;
    const found = await tx
      .select({ id: from.columns.id })
      .from(from.table)
      .where(and(eq(from.columns.scopeId, teamId), isAnyOf(columnOf(from, key), ids)));
    const naming = { stored: from, ids: found.map(({ id }) => String(id)) };
    cleared.push(...(onDelete === "clear" ? [naming] : await queueDeleted(team, naming)));
  }
  await queueRows(team, "delete", { stored, ids });
  return cleared;
}

const rowsAtOnce = 500;

async function queueRows(team: Team, write: WriteType, { stored, ids }: Rows): Promise<void> {
  const type = eventOf(stored, write);
  const wanting = team.endpoints.filter(
    ({ events, role }) => events.includes(type) && hasRole(role, stored.collection.roles.read),
  );
  for (const endpoint of wanting) {
    for (let start = 0; start < ids.length; start += rowsAtOnce)
      await queueFor(team, endpoint, type, { stored, ids: ids.slice(start, start + rowsAtOnce) });
  }
}

/** The endpoint reads as a member with its role would, whom no row names. */
async function queueFor(team: Team, endpoint: Endpoint, type: string, { stored, ids }: Rows): Promise<void> {
  const { platform, tx, teamId } = team;
  const { collection, table, columns, selection } = stored;
  const reader = { userId: endpoint.id, role: endpoint.role };
  const isSeen = sees(platform, stored, reader);
  const rows = await tx
    .select(selection)
    .from(table)
    .where(and(eq(columns.scopeId, teamId), isAnyOf(columns.id, ids), isSeen))
    .orderBy(columns.version);
  const messages = asRows(rows).flatMap((row) => {
    const data = toOutgoing(platform.log, stored, { row, readerIds: [reader.userId] }, reader);
    return data ? { id: randomUUID(), webhookId: endpoint.id, type, data } : [];
  });
  await queueMessages(platform, tx, messages);
  if (messages.length === 0 || !hidesRows(collection)) return;

  // A later statement may yet hide a row, which nobody outside this transaction has then seen.
  const uuids = (list: string[]): SQL => sql`${sql.param(list)}::uuid[]`;
  tx.withCommit(async () => {
    await tx.execute(sql`
      delete from ${webhookMessages} where id in (
        select queued.message_id
        from unnest(${uuids(messages.map(({ id }) => id))}, ${uuids(messages.map(({ data }) => data.id))}) queued (message_id, row_id)
        join ${table} on ${columns.id} = queued.row_id where ${isSeen} is not true)`);
  });
}

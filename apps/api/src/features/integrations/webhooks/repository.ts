import { integrationLimits, type Page, type PageQuery, type WebhookDelivery } from "@repo/models";
import { and, desc, eq, inArray, lt, lte, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { prepare, type Queries, readCursor, toPage } from "#kit";
import { isUnexpired } from "../api-keys/repository.ts";
import {
  apiKeys,
  webhookDeliveries as deliveries,
  type MessageRow,
  webhookMessages as messages,
  type WebhookRow,
  webhooks,
} from "../tables.ts";

export type Endpoint = Pick<WebhookRow, "id" | "role" | "events">;

export const inSeconds = (seconds: number): SQL => sql`now() + make_interval(secs => ${seconds})`;

const selectEndpoints = prepare((db) =>
  db
    .select({ id: webhooks.id, role: webhooks.role, events: webhooks.events })
    .from(webhooks)
    .leftJoin(apiKeys, eq(apiKeys.id, webhooks.apiKeyId))
    .where(and(eq(webhooks.teamId, sql.placeholder("teamId")), webhooks.isActive, isUnexpired))
    // So that none is deleted before its message is stored.
    .for("key share", { of: webhooks }),
);

/** Those of a team that take new messages. */
export const findEndpoints = (db: Queries, teamId: string): Promise<Endpoint[]> =>
  selectEndpoints(db, { teamId });

const isDue = lte(messages.nextTryAt, sql`now()`);

/** Well above the time of one try. If a node dies, its endpoints wait this long. */
export const claimedUntil: SQL = inSeconds(3 * integrationLimits.deliverySeconds);

/** Takes endpoints that have a message due, and that no node is serving. */
export function claimEndpoints(db: Queries, count: number): Promise<WebhookRow[]> {
  const isFree = sql`coalesce(${webhooks.claimedUntil} < now(), true)`;
  const hasWork = sql`exists (select from ${messages} where ${and(eq(messages.webhookId, webhooks.id), isDue)})`;
  const waiting = db
    .select({ id: webhooks.id })
    .from(webhooks)
    .where(and(webhooks.isActive, isFree, hasWork))
    .limit(count)
    .for("no key update", { skipLocked: true });
  return db.update(webhooks).set({ claimedUntil }).where(inArray(webhooks.id, waiting)).returning();
}

export async function releaseEndpoint(db: Queries, id: string): Promise<void> {
  await db.update(webhooks).set({ claimedUntil: null }).where(eq(webhooks.id, id));
}

export async function findNextMessage(db: Queries, webhookId: string): Promise<MessageRow | undefined> {
  const [message] = await db
    .select()
    .from(messages)
    .where(and(eq(messages.webhookId, webhookId), isDue))
    .orderBy(messages.nextTryAt, messages.position)
    .limit(1);
  return message;
}

export async function listDeliveries(
  db: Queries,
  webhookId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<WebhookDelivery>> {
  const { id, position, messageId, at, status, failure } = deliveries;
  const before = readCursor(cursor, z.int());
  const rows = await db
    .select({
      id,
      position,
      messageId,
      at,
      status,
      failure,
      type: messages.type,
      nextTryAt: messages.nextTryAt,
    })
    .from(deliveries)
    .innerJoin(messages, eq(messages.id, messageId))
    .where(and(eq(deliveries.webhookId, webhookId), before ? lt(position, before) : undefined))
    .orderBy(desc(position))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.position);
}

export async function deleteOldMessages(db: Queries): Promise<void> {
  const isOld = lt(messages.createdAt, inSeconds(-integrationLimits.keptDays * 86_400));
  // Some at a time, so that no statement runs into its timeout.
  const some = db.select({ id: messages.id }).from(messages).where(isOld).limit(2000);
  while ((await db.delete(messages).where(inArray(messages.id, some))).rowCount);
}

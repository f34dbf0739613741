import type { TeamRole, WebhookDelivery } from "@repo/models";
import { sql } from "drizzle-orm";
import { bigint, boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { isoTime } from "#kit";
import { teams } from "../teams/tables.ts";

const teamId = uuid()
  .notNull()
  .references(() => teams.id, { onDelete: "cascade" });

/** Revoking one deletes it. `teamCallers` in db/scope-tables.ts reads this table too. */
export const apiKeys = pgTable(
  "api_keys",
  {
    id: uuid().primaryKey(),
    teamId,
    name: text().notNull(),
    role: text().$type<TeamRole>().notNull(),
    tokenHash: text().notNull().unique("api_keys_token_hash_unique"),
    /** No reference: the key is the team's, and stays when they leave. */
    creatorId: uuid().notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
    expiresAt: isoTime(),
    lastUsedAt: isoTime(),
  },
  (table) => [index().on(table.teamId)],
);

export const webhooks = pgTable(
  "webhooks",
  {
    id: uuid().primaryKey().defaultRandom(),
    teamId,
    url: text().notNull(),
    role: text().$type<TeamRole>().notNull(),
    events: text().array().notNull(),
    sealedSecret: text().notNull(),
    /** The key that added it, if one did. Otherwise a stolen key would go on reading after it was revoked. */
    apiKeyId: uuid().references(() => apiKeys.id, { onDelete: "cascade" }),
    isActive: boolean().notNull().default(true),
    failingSince: isoTime(),
    /** Until then, one node is sending its messages, and no other does. */
    claimedUntil: isoTime(),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [index().on(table.teamId), index().on(table.apiKeyId)],
);

/** One event for one endpoint. */
export const webhookMessages = pgTable(
  "webhook_messages",
  {
    id: uuid().primaryKey(),
    webhookId: uuid()
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    position: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    type: text().notNull(),
    body: text().notNull(),
    failures: integer().notNull().default(0),
    /** Null once it has arrived, or has had all its tries. */
    nextTryAt: isoTime().default(sql`date_trunc('milliseconds', clock_timestamp())`),
    createdAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [index().on(table.webhookId, table.nextTryAt, table.position), index().on(table.createdAt)],
);

/** One try of a message. */
export const webhookDeliveries = pgTable(
  "webhook_deliveries",
  {
    id: uuid().primaryKey().defaultRandom(),
    position: bigint({ mode: "number" }).generatedAlwaysAsIdentity(),
    webhookId: uuid().notNull(),
    messageId: uuid()
      .notNull()
      .references(() => webhookMessages.id, { onDelete: "cascade" }),
    status: integer(),
    failure: text().$type<NonNullable<WebhookDelivery["failure"]>>(),
    at: isoTime().notNull().default(sql`now()`),
  },
  (table) => [index().on(table.webhookId, table.position), index().on(table.messageId)],
);

export type WebhookRow = typeof webhooks.$inferSelect;
export type MessageRow = typeof webhookMessages.$inferSelect;

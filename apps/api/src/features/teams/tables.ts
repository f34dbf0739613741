import type { TeamRole } from "@repo/models";
import { sql } from "drizzle-orm";
import { foreignKey, index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { isoTime } from "#kit";
import { users } from "../users/tables.ts";

export const teams = pgTable("teams", {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  createdAt: isoTime().notNull().default(sql`now()`),
});

export const teamMembers = pgTable(
  "team_members",
  {
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: "cascade" }),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    role: text().$type<TeamRole>().notNull(),
    joinedAt: isoTime().notNull().default(sql`now()`),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.userId] }), index().on(table.userId)],
);

/** Revoking one deletes it. */
export const teamInvites = pgTable(
  "team_invites",
  {
    id: uuid().primaryKey().defaultRandom(),
    teamId: uuid().notNull(),
    inviterUserId: uuid().notNull(),
    tokenHash: text().notNull().unique("team_invites_token_hash_unique"),
    role: text().$type<TeamRole>().notNull(),
    email: text(),
    /** Who joined with it. It stays until it expires, so that opening it again leads them to the team. */
    usedByUserId: uuid(),
    /** Who has left the team since it was made. They may have kept its link, whoever it was meant for. */
    barredUserIds: uuid().array().notNull().default([]),
    createdAt: isoTime().notNull().default(sql`now()`),
    expiresAt: isoTime().notNull(),
  },
  (table) => [
    // To the membership, so that an invite goes when its author leaves.
    foreignKey({
      name: "team_invites_inviter_fk",
      columns: [table.teamId, table.inviterUserId],
      foreignColumns: [teamMembers.teamId, teamMembers.userId],
    }).onDelete("cascade"),
    index().on(table.teamId, table.inviterUserId),
  ],
);

export type MemberRow = typeof teamMembers.$inferSelect;
export type InviteRow = typeof teamInvites.$inferSelect;

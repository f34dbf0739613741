import type { TeamRole } from "@repo/models";
import { pgTable, text, uuid } from "drizzle-orm/pg-core";

// All that the machinery assumes of users and teams. Their features declare the whole tables, and may add to them.
// Each column is named here, since drizzle works out the names of only one table that is called `users`.

export const users = pgTable("users", { id: uuid("id").notNull() });

export const teams = pgTable("teams", { id: uuid("id").notNull() });

export const teamMembers = pgTable("team_members", {
  teamId: uuid("team_id").notNull(),
  userId: uuid("user_id").notNull(),
  role: text("role").$type<TeamRole>().notNull(),
});

import type { TeamRole } from "@repo/models";
import { type SQL, sql } from "drizzle-orm";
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

const callers = [
  "select team_id, user_id, role::text, null::text as key_name from team_members",
  "select team_id, id, role, name from api_keys", // part: integrations
];

/** Whoever has a role in a team, API keys included: a subquery with the columns of `team_members`, and `key_name`. */
export const teamCallers: SQL = sql.raw(`(${callers.join(" union all ")})`);

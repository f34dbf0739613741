import { sql } from "drizzle-orm";
import { boolean, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { searchColumn, searchIndex } from "#kit";

/** Better Auth reads these rows, so the columns that it knows keep its names. */
export const users = pgTable(
  "users",
  {
    id: uuid().primaryKey().defaultRandom(),
    username: text().notNull().unique(),
    name: text().notNull(),
    status: text(),
    avatarId: uuid(),
    email: text().notNull().unique(),
    emailVerified: boolean().notNull().default(false),
    /** Stronger than verified: see auth/core/claim-address.ts. */
    ownsEmail: boolean().notNull().default(false),
    phoneNumber: text().unique("users_phone_number_unique"),
    phoneNumberVerified: boolean(),
    image: text(),
    /** For `translatorFor`. An account that is older than this column has none. */
    locale: text(),
    timeZone: text(),
    /** Set by the operator's command. Such an account cannot sign in. */
    blockedAt: timestamp({ withTimezone: true }),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
    updatedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
    searchText: searchColumn(sql`name`, sql`username`),
  },
  (table) => [searchIndex(table.searchText)],
);

export type UserRow = typeof users.$inferSelect;

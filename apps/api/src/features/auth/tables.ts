import { index, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { users } from "../users/tables.ts";

// Better Auth reads and writes these tables, and decides their columns.

const id = uuid().primaryKey().defaultRandom();
const userId = uuid()
  .notNull()
  .references(() => users.id, { onDelete: "cascade" });
const withTimezone = { withTimezone: true };
const times = {
  createdAt: timestamp(withTimezone).notNull().defaultNow(),
  updatedAt: timestamp(withTimezone).notNull().defaultNow(),
};

export const sessions = pgTable(
  "sessions",
  {
    id,
    userId,
    token: text().notNull().unique(),
    expiresAt: timestamp(withTimezone).notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...times,
  },
  (table) => [index().on(table.userId)],
);

export const accounts = pgTable(
  "accounts",
  {
    id,
    userId,
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: timestamp(withTimezone),
    refreshTokenExpiresAt: timestamp(withTimezone),
    scope: text(),
    ...times,
  },
  (table) => [index().on(table.userId)],
);

/** One-time codes and password reset tokens. */
export const verifications = pgTable(
  "verifications",
  {
    id,
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: timestamp(withTimezone).notNull(),
    ...times,
  },
  (table) => [index().on(table.identifier)],
);

/** The keys that sign JWTs. The private ones are encrypted with `AUTH_SECRET`. */
export const jwks = pgTable("jwks", {
  id,
  publicKey: text().notNull(),
  privateKey: text().notNull(),
  alg: text(),
  crv: text(),
  createdAt: timestamp(withTimezone).notNull(),
  expiresAt: timestamp(withTimezone),
});

import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { isoTime } from "#kit";
import { users } from "../users/tables.ts";

// The tables whose names do not start with `auth_` are Better Auth's too, and keep its columns.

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

/** A password is the row whose provider is "credential". */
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

/** Texted codes, tickets, and the notes of teams/demo-notes.ts. */
export const verifications = pgTable(
  "verifications",
  {
    id,
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: timestamp(withTimezone).notNull(),
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    tries: integer().notNull().default(0),
    ...times,
  },
  (table) => [index().on(table.identifier), index().on(table.userId)],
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

export const providerLinks = pgTable(
  "auth_provider_links",
  {
    provider: text().notNull(),
    /** The provider's own id for the person. Unlike an address, it never passes to someone else. */
    subject: text().notNull(),
    userId,
    label: text(),
  },
  (table) => [
    primaryKey({ columns: [table.provider, table.subject] }),
    unique("auth_provider_links_one_for_each_user").on(table.userId, table.provider),
  ],
);

export const passkeys = pgTable(
  "auth_passkeys",
  {
    id,
    userId,
    name: text().notNull(),
    credentialId: text().notNull().unique("auth_passkeys_credential_id_unique"),
    publicKey: text().notNull(),
    signCount: bigint({ mode: "number" }).notNull(),
    createdAt: isoTime().notNull().default(sql`now()`),
    lastUsedAt: isoTime(),
  },
  (table) => [index().on(table.userId)],
);

export const secondFactors = pgTable("auth_second_factors", {
  userId: uuid()
    .primaryKey()
    .references(() => users.id, { onDelete: "cascade" }),
  /** False until a code has shown that the app has the key. */
  isOn: boolean().notNull().default(false),
  encryptedKey: text().notNull(),
  /** The period of the last timed code that signed in, so that none does so twice. */
  lastPeriod: integer(),
  backupCodeHashes: text().array().notNull(),
  /** Set while it may be a stranger's: see `claimAddress`. */
  lapsesAt: isoTime(),
});

/** The networks on which an account has been used, as keyed hashes. */
export const knownPlaces = pgTable(
  "auth_known_places",
  { userId, hash: text().notNull(), seenAt: isoTime().notNull().default(sql`now()`) },
  (table) => [primaryKey({ columns: [table.userId, table.hash] })],
);

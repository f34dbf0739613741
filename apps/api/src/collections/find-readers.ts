import { hidesRows } from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { isAnyIdIn } from "../db/conditions.ts";
import type { Queries } from "../db/database.ts";
import { type Prepared, prepare } from "../db/prepare.ts";
import { teamCallers } from "../db/scope-tables.ts";
import { isOnDevice } from "./on-device.ts";
import type { StoredCollection } from "./stored.ts";
import { eachMember, sees } from "./visibility.ts";
import type { Served } from "./where.ts";

// Asks Postgres who gets the rows that are being written.

type Asked = { scopeId: string; ids: string[] };

type Found = { id: unknown; version: unknown; readerIds: string[] }[];

type Statements = Record<"one" | "holders", Prepared<Found>>;

const statements = new WeakMap<StoredCollection, Statements>();

function prepareReaders(served: Served, stored: StoredCollection, only: SQL | undefined): Prepared<Found> {
  const { collection, table, columns } = stored;
  const areReaders = and(eq(columns.scopeId, sql`reader.team_id`), only, sees(served, stored, eachMember));
  const readerIds =
    collection.scope === "team"
      ? sql`select reader.user_id from ${teamCallers} reader where ${areReaders}`
      : sql`select ${columns.scopeId} where ${only}`;
  return prepare((db) =>
    db
      .select({ id: columns.id, version: columns.version, readerIds: sql<string[]>`array(${readerIds})` })
      .from(table)
      .where(and(eq(columns.scopeId, sql.placeholder("scopeId")), isAnyIdIn(columns.id, "ids"))),
  );
}

function statementsOf(served: Served, stored: StoredCollection): Statements {
  const prepared = statements.get(stored) ?? {
    one: prepareReaders(served, stored, sql`reader.user_id = ${sql.placeholder("userId")}`),
    holders: prepareReaders(served, stored, isOnDevice(served, stored) ?? sql`true`),
  };
  statements.set(stored, prepared);
  return prepared;
}

/** By row, `userId` if they may read it now. It asks nothing if no row can be hidden. */
export async function findReaders(
  served: Served,
  db: Queries,
  stored: StoredCollection,
  asked: Asked & { userId: string },
): Promise<Map<unknown, string[]>> {
  if (!hidesRows(stored.collection) || asked.ids.length === 0) return new Map();
  const found = await statementsOf(served, stored).one(db, asked);
  return new Map(found.map(({ id, readerIds }) => [id, readerIds]));
}

/** Each row's version now, and all who may read it and hold it on their devices. */
export async function findHolders(
  served: Served,
  db: Queries,
  stored: StoredCollection,
  asked: Asked,
): Promise<Found> {
  return asked.ids.length === 0 ? [] : statementsOf(served, stored).holders(db, asked);
}

import {
  type Contract,
  Day,
  defineCollection,
  Id,
  Int32,
  mergeContracts,
  requiredLine,
  roleTo,
} from "@repo/models";
import { date, integer, text, uuid } from "drizzle-orm/pg-core";
import { collectionTable } from "../collections/collection-table.ts";
import { pruneCollections } from "../collections/prune.ts";
import type { CollectionRules } from "../collections/rules.ts";
import { type ServedCollection, serveCollection } from "../collections/serve-collection.ts";
import { migrateDatabase } from "../db/migrate.ts";
import type { Platform } from "../platform.ts";
import { orderColumns, type SampleOrders, sampleOrdersContract, serveSampleOrders } from "./sample-orders.ts";
import {
  type SampleViews,
  sampleViewsContract,
  serveSampleViews,
  viewColumns,
  viewIndexes,
} from "./sample-views.ts";
import { createTestServer, type TestServer } from "./test-server.ts";

// Two collections that exist only in the tests of collections themselves.

export const sampleCards = defineCollection("sample-cards", {
  scope: "team",
  fields: { title: requiredLine(40), size: Int32.default(1), dueOn: Day.nullable(), holderId: Id.nullable() },
  serverFields: { votes: Int32.default(0) },
  roles: { delete: roleTo.manage },
  namedChanges: {
    vote: {
      summary: "Add votes",
      input: { count: Int32.default(1) },
      predict: (card, { count }) => ({ votes: card.votes + count }),
    },
  },
});

export const sampleNotes = defineCollection("sample-notes", {
  scope: "user",
  fields: { title: requiredLine(40) },
  maxRows: 3,
});

const cardsTable = collectionTable(sampleCards, {
  title: text().notNull(),
  size: integer().notNull().default(1),
  dueOn: date(),
  holderId: uuid(),
  votes: integer().notNull().default(0),
});

const notesTable = collectionTable(sampleNotes, { title: text().notNull() });

/** What `pnpm db:generate` would write for a collection with a `title`, and more `columns`. */
export const createTable = (name: string, scope: string, columns: string): string => `
  create table if not exists ${name} (
    id uuid primary key default gen_random_uuid(),
    ${scope}_id uuid not null references ${scope}s on delete cascade,
    title text not null, ${columns}
    version bigint not null default 0 constraint ${scope}_collection check (version >= 0),
    created_at timestamptz(3) not null default clock_timestamp(),
    updated_at timestamptz(3) not null default clock_timestamp()
  );
  create index if not exists ${name}_by_id on ${name} (${scope}_id, id);
  create index if not exists ${name}_by_version on ${name} (${scope}_id, version);`;

const cardColumns = `size integer not null default 1, due_on date, votes integer not null default 0,
  holder_id uuid references users on delete set null,`;

const sampleContract: Contract = mergeContracts({
  cards: sampleCards.contract,
  notes: sampleNotes.contract,
  orders: sampleOrdersContract,
  views: sampleViewsContract,
});

export type SampleServer = TestServer & {
  /** Those of the cards. A test may set and delete them at any time. */
  rules: CollectionRules<typeof sampleCards>;
  noteRules: CollectionRules<typeof sampleNotes>;
  orderRules: SampleOrders["rules"];
  ticketRules: SampleViews["rules"];
  /** What the server's own code has. */
  inside(): SampleOrders["served"] &
    SampleViews["served"] & {
      platform: Platform;
      cards: ServedCollection<typeof sampleCards>;
      notes: ServedCollection<typeof sampleNotes>;
    };
  /** Runs the hourly pruning now. */
  prune(): Promise<void>;
};

/** A test server that also serves these, and those of sample-orders.ts and sample-views.ts. */
export async function createSampleServer(env?: Record<string, string>): Promise<SampleServer> {
  const rules = {};
  const noteRules = {};
  const orderRules = {};
  const ticketRules = {};
  let inside: ReturnType<SampleServer["inside"]>;

  function createHandlers(platform: Platform): object {
    const cards = serveCollection(platform, sampleCards, cardsTable, rules);
    const notes = serveCollection(platform, sampleNotes, notesTable, noteRules);
    const related = {
      ...serveSampleOrders(platform, orderRules),
      ...serveSampleViews(platform, ticketRules),
    };
    inside = { platform, cards, notes, ...related };
    return Object.assign({}, ...[cards, notes, ...Object.values(related)].map(({ handlers }) => handlers));
  }

  const server = await createTestServer({ env, extra: { contract: sampleContract, createHandlers } });
  const teamTables = Object.entries({ sample_cards: cardColumns, ...orderColumns, ...viewColumns });
  await server.db.query(
    createTable("sample_notes", "user", "") +
      teamTables.map(([name, columns]) => createTable(name, "team", columns)).join("") +
      viewIndexes,
  );
  await migrateDatabase(server.databaseUrl);
  return {
    ...server,
    rules,
    noteRules,
    orderRules,
    ticketRules,
    inside: () => inside,
    prune: () => pruneCollections(inside.platform.db),
  };
}

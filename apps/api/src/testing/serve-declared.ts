import { type Collection, mergeContracts } from "@repo/models";
import { generateDrizzleJson, generateMigration } from "drizzle-kit/api";
import type { PgTable } from "drizzle-orm/pg-core";
import { collectionTable } from "../collections/collection-table.ts";
import type { CollectionRules } from "../collections/rules.ts";
import { type ServedCollection, serveCollection } from "../collections/serve-collection.ts";
import { connectAlone } from "../db/connect-alone.ts";
import type { Platform } from "../platform.ts";
import { createTestDatabase } from "./test-database.ts";
import { createTestServer, type TestServer } from "./test-server.ts";

type Tables = Record<string, PgTable>;

type Options = {
  env?: Record<string, string>;
  tables?: Tables;
  rules?: Record<string, CollectionRules<Collection>>;
};

export type DeclaredServer<Key extends string> = TestServer & {
  served: Record<Key, ServedCollection<Collection>> & { platform: Platform };
  tables: Tables;
  /** Applies what `pnpm db:generate` would write, and restarts. */
  migrate(from: Tables, to: Tables): Promise<void>;
};

const snapshotOf = (tables: Tables): ReturnType<typeof generateDrizzleJson> =>
  generateDrizzleJson(tables, undefined, undefined, "snake_case");

async function applyMigration(DATABASE_URL: string, from: Tables, to: Tables): Promise<void> {
  await using connection = await connectAlone({ DATABASE_URL });
  await connection.query((await generateMigration(snapshotOf(from), snapshotOf(to))).join(";"));
}

/** A test server that also serves these collections. Their tables come from drizzle-kit, as a project's do. */
export async function serveDeclared<Key extends string>(
  collections: Record<Key, Collection>,
  { env, tables: given = {}, rules = {} }: Options = {},
): Promise<DeclaredServer<Key>> {
  const all = Object.entries<Collection>(collections).map(([key, collection]) => ({
    key,
    collection,
    table: (given[key] ?? collectionTable(collection)) as ReturnType<typeof collectionTable<Collection>>,
  }));
  // It is filled as the server starts.
  const served = {} as DeclaredServer<Key>["served"];

  function createHandlers(platform: Platform): object {
    const each = all.map(
      ({ key, collection, table }) =>
        [key, serveCollection(platform, collection, table, rules[key])] as const,
    );
    Object.assign(served, Object.fromEntries(each), { platform });
    return Object.assign({}, ...each.map(([, { handlers }]) => handlers));
  }
  const contract = mergeContracts(
    Object.fromEntries(all.map(({ key, collection }) => [key, collection.contract])),
  );
  const tables = Object.fromEntries(all.map(({ key, table }) => [key, table]));

  const cleanup = new AsyncDisposableStack();
  const DATABASE_URL = env?.DATABASE_URL ?? (await createTestDatabase(cleanup));
  await applyMigration(DATABASE_URL, {}, tables);
  const server = cleanup.use(
    await createTestServer({ env: { ...env, DATABASE_URL }, extra: { contract, createHandlers } }),
  );
  const close = (): Promise<void> => cleanup.disposeAsync();

  return {
    ...server,
    served,
    tables,
    migrate: (from, to) => applyMigration(DATABASE_URL, from, to).then(server.restart),
    close,
    [Symbol.asyncDispose]: close,
  };
}

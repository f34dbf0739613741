import { randomUUID } from "node:crypto";
import { type Collection, Id, type StoredRowOf } from "@repo/models";
import type { SQL, SQLWrapper } from "drizzle-orm";
import type { z } from "zod";
import type { Transaction } from "../db/database.ts";
import { onlyRow } from "../db/rows.ts";
import type { Handlers } from "../handlers.ts";
import type { Platform } from "../platform.ts";
import type { Change, Outcome } from "./change.ts";
import { clearMembersOnLeave } from "./clear-members.ts";
import type { CollectionTable } from "./collection-table.ts";
import { createHandlers } from "./handlers.ts";
import { readHead } from "./heads.ts";
import { nameCollection } from "./refusals.ts";
import type { CollectionRules, ServerChangesOf } from "./rules.ts";
import { lockScope } from "./scopes.ts";
import { type Row, toStored } from "./stored.ts";
import { isVisibleTo } from "./visibility.ts";
import { createWriter } from "./write.ts";

type WriteOptions = {
  /** A transaction to join, which can go on if this write is refused. Default: one of its own. */
  tx?: Transaction;
  /** Who the rules are told is writing. No role is checked. */
  userId?: string;
};

type NewValues<C extends Collection> = z.input<C["ServerNew"]> & { id?: string };

/** A function gets the row as it is stored, which nobody else can change meanwhile. */
type Changes<C extends Collection> = ServerChangesOf<C> | ((row: StoredRowOf<C>) => ServerChangesOf<C>);

/** `scopeId` is a team's id; in a collection whose scope is `user`, a user's. */
export type ServedCollection<C extends Collection> = {
  handlers: Handlers<C["contract"]>;
  create(scopeId: string, values: NewValues<C>, options?: WriteOptions): Promise<StoredRowOf<C>>;
  update(scopeId: string, id: string, changes: Changes<C>, options?: WriteOptions): Promise<StoredRowOf<C>>;
  remove(scopeId: string, id: string, options?: WriteOptions): Promise<void>;
  /** All or none, with the rules for each. Hundreds of rows share a statement, as long as no rule queries. */
  createMany(scopeId: string, rows: NewValues<C>[], options?: WriteOptions): Promise<StoredRowOf<C>[]>;
  updateMany(
    scopeId: string,
    ids: string[],
    changes: Changes<C>,
    options?: WriteOptions,
  ): Promise<StoredRowOf<C>[]>;
  removeMany(scopeId: string, ids: string[], options?: WriteOptions): Promise<void>;
  /**
   * For a query of the table: whether that user may read the row. They may be a column, as in a job that mails many.
   *
   * @example db.select().from(ordersTable).where(and(eq(ordersTable.teamId, teamId), orders.visibleTo(userId)))
   */
  visibleTo(userId: string | SQLWrapper): SQL;
  /** Rises with each write to the scope, so 0 means that it has never had a row. */
  version(scopeId: string, options?: Pick<WriteOptions, "tx">): Promise<number>;
};

/**
 * The server's side of a collection: the handlers of its routes, and writes for a job, a webhook or another
 * feature. Those run the same rules, and reach clients at once. To read, query the table.
 *
 * @example
 * const served = serveCollection(platform, parcels, parcelsTable, {
 *   beforeWrite({ before }) {
 *     if (before?.isSent) throw new AppError("CONFLICT", "A parcel that was sent stays as it is.");
 *   },
 * });
 * await served.update(teamId, id, { isSent: true });
 */
export function serveCollection<C extends Collection>(
  platform: Platform,
  collection: C,
  table: NoInfer<CollectionTable<C>>,
  rules?: NoInfer<CollectionRules<C>>,
): ServedCollection<C>;
export function serveCollection(
  platform: Platform,
  collection: Collection,
  table: CollectionTable<Collection>,
  rules: CollectionRules<Collection> = {},
  // Each value is parsed with the schemas that the signature above takes its types from.
): Omit<ServedCollection<Collection>, "handlers"> & { handlers: object } {
  const stored = toStored(collection, table);
  const writer = createWriter(platform, stored, rules);
  // Each feature that needs the collection may call this.
  if (!platform.collections.has(collection.name)) {
    clearMembersOnLeave(platform, stored);
    platform.lifecycle.onStart(() => requireTargets(platform, collection));
  }
  platform.collections.set(collection.name, stored);

  async function write(
    anyCaseId: string,
    changes: Change[],
    { tx, userId }: WriteOptions = {},
  ): Promise<Row[]> {
    const scopeId = Id.parse(anyCaseId);
    const inLowerCase = changes.map((change) => ({ ...change, id: change.id.toLowerCase() }));

    async function run(tx: Transaction, isJoined = false): Promise<Outcome[]> {
      const members = await lockScope(platform, tx, collection, scopeId);
      return writer.write({ tx, scopeId, userId, members, isJoined }, inLowerCase);
    }
    try {
      // The savepoint takes back a write that a rule refuses after it is stored, in case the caller goes on.
      const outcomes = await (tx
        ? tx.savepoint(() => run(tx, true))
        : platform.db.transaction(run, { turn: scopeId }));
      return outcomes.flatMap(({ row }) => row ?? []);
    } catch (error) {
      throw nameCollection(collection, error);
    }
  }

  const many: Pick<ServedCollection<Collection>, "createMany" | "updateMany" | "removeMany"> = {
    createMany(scopeId, rows, options) {
      // Rising, since rows of one millisecond sort by their ids.
      const ids = rows.map(() => randomUUID()).sort();
      const changes = rows.map(
        (values, index): Change => ({ type: "create", id: values.id ?? ids[index] ?? "", values }),
      );
      return write(scopeId, changes, options);
    },
    updateMany: (scopeId, ids, values, options) =>
      write(
        scopeId,
        ids.map((id) => ({ type: "update", id, values })),
        options,
      ),
    removeMany: async (scopeId, ids, options) =>
      void (await write(
        scopeId,
        ids.map((id) => ({ type: "delete", id })),
        options,
      )),
  };

  return {
    ...many,
    handlers: createHandlers(platform, writer),
    visibleTo: (userId) => isVisibleTo(platform, stored, userId),
    version: async (scopeId, { tx } = {}) => (await readHead(tx ?? platform.db, stored, scopeId)).version,
    create: (scopeId, values, options) => many.createMany(scopeId, [values], options).then(onlyRow),
    update: (scopeId, id, changes, options) => many.updateMany(scopeId, [id], changes, options).then(onlyRow),
    remove: (scopeId, id, options) => many.removeMany(scopeId, [id], options),
  };
}

function requireTargets({ collections }: Platform, { name, scope, relations }: Collection): void {
  for (const [key, relation] of Object.entries(relations)) {
    if (relation.type !== "row" || collections.get(relation.target)?.collection.scope === scope) continue;
    throw new Error(
      `Collection ${name} names ${relation.target} in "${key}", but no feature serves that with the scope ${scope}.`,
    );
  }
}

import { type Collection, Id, type RowOf } from "@repo/models";
import type { z } from "zod";
import type { Transaction } from "../db/database.ts";
import type { Handlers } from "../handlers.ts";
import type { Platform } from "../platform.ts";
import type { CollectionTable } from "./collection-table.ts";
import { createHandlers } from "./handlers.ts";
import { readHead } from "./heads.ts";
import { nameCollection } from "./refusals.ts";
import type { CollectionRules, ServerChangesOf } from "./rules.ts";
import { lockScope } from "./scopes.ts";
import { toStored } from "./stored.ts";
import { createWriter, type LockedContext } from "./write.ts";

type WriteOptions = {
  /** A transaction to join, which can go on if this write is refused. Default: one of its own. */
  tx?: Transaction;
  /** Who the rules are told is writing. No role is checked. */
  userId?: string;
};

/** `scopeId` is a team's id; in a collection whose scope is `user`, a user's. */
export type ServedCollection<C extends Collection> = {
  handlers: Handlers<C["contract"]>;
  create(
    scopeId: string,
    values: z.input<C["ServerNew"]> & { id?: string },
    options?: WriteOptions,
  ): Promise<RowOf<C>>;
  /** A function gets the row as it is stored, which nobody else can change meanwhile. */
  update(
    scopeId: string,
    id: string,
    changes: ServerChangesOf<C> | ((row: RowOf<C>) => ServerChangesOf<C>),
    options?: WriteOptions,
  ): Promise<RowOf<C>>;
  remove(scopeId: string, id: string, options?: WriteOptions): Promise<void>;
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
  platform.collections.set(collection.name, stored);

  function locked<Result>(
    anyCaseId: string,
    { tx, userId }: WriteOptions = {},
    write: (context: LockedContext) => Promise<Result>,
  ): Promise<Result> {
    const scopeId = Id.parse(anyCaseId);
    const run = async (tx: Transaction, isJoined = false): Promise<Result> =>
      write({ tx, scopeId, userId, isJoined, members: await lockScope(platform, tx, collection, scopeId) });
    // The savepoint takes back a write that a rule refuses after it is stored, in case the caller goes on.
    const written = tx ? tx.savepoint(() => run(tx, true)) : platform.db.transaction(run, { turn: scopeId });
    return written.catch((error) => {
      throw nameCollection(collection, error);
    });
  }

  return {
    handlers: createHandlers(platform, stored, writer),
    version: async (scopeId, { tx } = {}) => (await readHead(tx ?? platform.db, stored, scopeId)).version,
    create: async (scopeId, values, options) =>
      (await locked(scopeId, options, (context) => writer.create(context, values))).row,

    update: (scopeId, id, changes, options) =>
      locked(scopeId, options, async (context) => {
        const before = await writer.lockRow(context.tx, context.scopeId, id);
        return (await writer.update(context, before, changes)).row;
      }),

    remove: (scopeId, id, options) =>
      locked(scopeId, options, async (context) => {
        await writer.remove(context, await writer.lockRow(context.tx, context.scopeId, id));
      }),
  };
}

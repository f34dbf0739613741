import type {
  Collection,
  CollectionRowBase,
  NamedChangeInputOf,
  NamedChangeOf,
  StoredRowOf,
} from "@repo/models";
import type { z } from "zod";
import type { Transaction } from "../db/database.ts";
import type { Members } from "../platform/access/team-access.ts";

type Awaitable<Value> = Value | Promise<Value>;

export type WriteContext = {
  /** The write's transaction. It may be undone and run again, as after a deadlock, so other effects go in `tx.afterCommit`. */
  tx: Transaction;
  /** The team's id; in a collection whose scope is `user`, the user's. */
  scopeId: string;
  /** Missing when the server's own code writes for nobody in particular. `isApiKey` tells a key's from a person's. */
  userId: string | undefined;
  /** They cannot change before the commit. */
  members: Members;
};

/** `after` is the row as the write leaves it. `Created` is what is known of a new one. */
export type Write<Row, Created = Row> = WriteContext & {
  /** Set on a creation that undoes a deletion. What `beforeWrite` returns is then not used. */
  isRestore?: true;
} & (
    | { type: "create"; before: undefined; after: Created; namedChange?: undefined }
    | { type: "update"; before: Row; after: Row; namedChange?: string }
    | { type: "delete"; before: Row; after: undefined; namedChange?: undefined }
  );

/** Any of a row's fields, those that only the server sets included. */
export type ServerChangesOf<C extends Collection> = z.input<C["ServerChanges"]>;

type Draft<C extends Collection> = Omit<StoredRowOf<C>, Exclude<keyof CollectionRowBase, "id">>;

/** A collection's own logic. It runs for each write but plain SQL, once, under the scope's lock. */
export type CollectionRules<C extends Collection> = {
  /** Throws an `AppError` to refuse, or returns fields to set. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a rule that only refuses returns nothing.
  beforeWrite?(write: Write<StoredRowOf<C>, Draft<C>>): Awaitable<ServerChangesOf<C> | void>;
  /** For what needs the stored row, such as a job or a row that refers to it. It too may refuse. */
  afterWrite?(write: Write<StoredRowOf<C>>): Awaitable<unknown>;
  /** Decides a named change, in place of its `predict`. */
  decide?: {
    [Name in NamedChangeOf<C>]?: (
      row: StoredRowOf<C>,
      input: NamedChangeInputOf<C, Name, "output">,
      context: WriteContext,
    ) => Awaitable<ServerChangesOf<C>>;
  };
};

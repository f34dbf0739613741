import type { z } from "zod";
import type { Contract } from "../define-contract.ts";
import type { TeamRole } from "../team-roles.ts";
import type { CollectionNames } from "./names.ts";

export type CollectionFields = Record<string, z.ZodType>;

export type CollectionWrite = "create" | "update" | "delete";

export type CollectionRoles = Record<"read" | CollectionWrite, TeamRole>;

/** What a field names, if it was declared with `ref`, `parent`, `member`, `members`, `file` or `files`. */
export type CollectionRelation = { isList: boolean } & (
  | {
      type: "row";
      /** The name of the other collection. `collection` is missing if the declaration gave only that. */
      target: string;
      collection?: Collection;
      /** `cascade` is for a parent. */
      onDelete: "refuse" | "clear" | "cascade";
    }
  | { type: "member"; onLeave: "clear" | "keep" }
  | { type: "file" }
);

/** By field, the values of which a row must have one. */
export type CollectionWhere = Record<string, readonly unknown[]>;

/** One way to see a row. Each of its parts must hold. */
export type CollectionVisibility<Key extends string = string, Values = CollectionWhere> = {
  /** This role or a higher one. */
  role?: TeamRole;
  /** Being named in this `member()` or `members()` field. */
  namedIn?: Key;
  /** Each of these enum or boolean fields has one of its listed values. */
  where?: Values;
};

/** The fields by which a query can do each. */
export type QueryRules<Key extends string = string> = {
  filter: readonly Key[];
  sort: readonly (Key | "createdAt" | "updatedAt")[];
  search: readonly Key[];
};

/** What every row has, beside its fields. */
export type CollectionRowBase = { id: string; version: number; createdAt: string; updatedAt: string };

/** A change that says what is meant, such as "one more vote", so that two at once both count. */
export type NamedChange<Row = CollectionRowBase, Input = object, Values = object> = {
  summary: string;
  /** Default: the role that may update. */
  role?: TeamRole;
  /** The fields that it changes. The client shows this at once, and the server runs it on the stored row. */
  predict(row: Row, input: Input, context: { userId: string }): Values;
};

/** Any collection. `defineCollection` returns one with exact types, which those below read. */
export type Collection = {
  name: string;
  singular: string;
  scope: "team" | "user";
  /** What the scope's id is called in its events and its table. */
  scopeKey: "teamId" | "userId";
  roles: CollectionRoles;
  serverOnly: readonly CollectionWrite[];
  maxRows: number;
  namedChanges: Record<string, NamedChange & { input?: CollectionFields }>;
  names: CollectionNames;
  /** As they were declared, with those that only the server sets. */
  fields: CollectionFields;
  /** By field. */
  relations: Record<string, CollectionRelation>;
  parent: { key: string; collection: Collection } | undefined;
  askOnConflict: readonly string[];
  visibleTo: readonly CollectionVisibility[] | undefined;
  /** By field, the lowest role that may read and write it. */
  restricted: Record<string, TeamRole>;
  /** The same for two roles that read by the same rules, and empty if all readers hold everything. */
  viewTagFor(role: TeamRole): string;
  onDevice: CollectionWhere | undefined;
  /** `Infinity` without the query's routes, since the device then has nothing to fall back on. */
  maxOnDevice: number;
  query: QueryRules;
  /** Without them, a query is answered on the device alone. */
  hasQueryRoutes: boolean;
  hasHistory: boolean;
  /** What people call each field. */
  labels: Record<string, string>;
  /** The field by which people know a row. */
  titleField: string | undefined;
  Row: z.ZodType<CollectionRowBase>;
  /** The fields of a new row. */
  New: z.ZodObject;
  /** The fields of an update. */
  Changes: z.ZodObject;
  /** The same two, with the fields that only the server sets. */
  ServerNew: z.ZodObject;
  ServerChanges: z.ZodObject;
  /** The values that the author of a change saw. */
  Expected: z.ZodObject;
  /** A query's filters, `q` and `sort`. */
  Query: z.ZodObject;
  contract: Contract;
  /** Changes with the type of any field, so that rows cached under another declaration are not used. */
  fingerprint(): string;
};

/** @example type Task = RowOf<typeof tasks>; */
export type RowOf<C extends Collection> = z.output<C["Row"]>;

/** A row as the server's own code has it, with its restricted fields. */
export type StoredRowOf<C extends Collection> = RowOf<C> & Required<RowOf<C>>;

export type NewRowOf<C extends Collection> = z.input<C["New"]> & { id?: string };

export type RowChangesOf<C extends Collection> = z.input<C["Changes"]>;

/** @example const done: QueryOf<typeof orders> = { status: "done", sort: "-createdAt" }; */
export type QueryOf<C extends Collection> = z.input<C["Query"]>;

export type NamedChangeOf<C extends Collection> = keyof C["namedChanges"] & string;

export type NamedChangeInputOf<
  C extends Collection,
  Name extends NamedChangeOf<C>,
  Side extends "input" | "output" = "input",
> = C["namedChanges"][Name] extends { input?: infer Input extends CollectionFields }
  ? Side extends "input"
    ? z.input<z.ZodObject<Input>>
    : z.output<z.ZodObject<Input>>
  : never;

/** What changed in one scope, up to `version`. */
export type CollectionChanges<Row = CollectionRowBase> = {
  items: Row[];
  deletedIds: string[];
  mutationIds: string[];
  version: number;
};

/** The payload of a collection's event, less its scope. */
export type CollectionEvent<Row = CollectionRowBase> = CollectionChanges<Row> & {
  since: number;
  epoch: string;
};

import type { z } from "zod";
import type { TeamRole } from "../team-roles.ts";
import type { CollectionFile, FileInput } from "./file-schemas.ts";
import type { ContractOf } from "./to-contract.ts";
import type {
  Collection,
  CollectionFields,
  CollectionRoles,
  CollectionVisibility,
  CollectionWrite,
  NamedChange,
  QueryRules,
} from "./types.ts";
import type { rowBase } from "./wire.ts";

// What `defineCollection` takes, and the types that follow from it.

export type None = Record<never, never>;

type NewShape<F extends CollectionFields> = {
  [Key in keyof F]: F[Key] extends z.ZodNullable ? z.ZodDefault<F[Key]> : F[Key];
};

type ChangesShape<F extends CollectionFields> = { [Key in keyof F]: z.ZodOptional<F[Key]> };

/** A write may name a file by its id, but a row describes it. */
type Stored<Field> = Field extends typeof FileInput
  ? typeof CollectionFile
  : Field extends z.ZodNullable<typeof FileInput>
    ? z.ZodNullable<typeof CollectionFile>
    : Field extends z.ZodDefault<z.ZodArray<typeof FileInput>>
      ? z.ZodDefault<z.ZodArray<typeof CollectionFile>>
      : Field;

type MayLack<Shape extends CollectionFields, Restricted> = [Restricted] extends [never]
  ? Shape
  : { [Key in keyof Shape]: Key extends Restricted ? z.ZodOptional<Shape[Key]> : Shape[Key] };

type RowSchema<F extends CollectionFields, Restricted = never> = z.ZodObject<
  typeof rowBase & MayLack<NewShape<{ [Key in keyof F]: Stored<F[Key]> }>, Restricted>
>;

type WhereOf<F extends CollectionFields> = { [Key in keyof F]?: readonly z.output<F[Key]>[] };

type VisibilityOf<F extends CollectionFields> = CollectionVisibility<keyof F & string, WhereOf<F>>;

type Listed<Query, Part extends string> =
  Query extends Record<Part, readonly (infer Key extends string)[]> ? Key : never;

type Param<Value> = z.ZodOptional<z.ZodType<Value, Value>>;

/** A `members()` field is filtered by one of those that it lists. */
type Filter<Field, Value = Field extends readonly (infer Item)[] ? Item : Field> = Param<
  Value | NonNullable<Value>[]
>;

type Sort<Key extends string> = Param<Key | `-${Key}`>;

type QuerySchema<F extends CollectionFields, Query, Device> = z.ZodObject<
  { [Key in (Listed<Query, "filter"> | keyof Device) & keyof F]: Filter<z.output<F[Key]>> } & {
    id: Filter<string>;
    sort: Sort<Listed<Query, "sort"> | "createdAt">;
  } & ([Listed<Query, "search">] extends [never] ? unknown : { q: Param<string> })
>;

/** A named change with no `input` is inferred to have an unknown one. */
export type InputOf<Input> = Input extends CollectionFields ? Input : None;

/** While the fields are still being inferred, this keeps `{ status: "done" }` from widening to any string. */
type KeepLiterals<F> = { [Key in keyof F]?: "" | 0 | true | NonNullable<unknown> | null };

type NamedChanges<F extends CollectionFields, Inputs, Restricted> = {
  [Name in keyof Inputs]: { input?: Inputs[Name] } & NamedChange<
    z.output<RowSchema<F, Restricted>>,
    z.output<z.ZodObject<InputOf<Inputs[Name]>>>,
    z.input<z.ZodObject<ChangesShape<F>>> & KeepLiterals<F>
  >;
};

export type Declaration<
  Scope,
  One,
  Fields extends CollectionFields,
  ServerFields extends CollectionFields,
  Inputs,
  ServerOnly,
  Restricted extends string,
  Query,
  Device,
  History = boolean,
> = {
  /** Whether the rows belong to a team, or each user has their own. */
  scope: Scope;
  /** Default: the name without its last s. */
  singular?: One;
  /** Each may end in `.nullable()`, `.default(…)` or both, and may then be left out of a new row. */
  fields: Fields;
  /** Fields that clients read, and that only rules, named changes and the server's own code set. */
  serverFields?: ServerFields;
  /** The lowest role for each. Default: viewers read, and members write. */
  roles?: Scope extends "team" ? Partial<CollectionRoles> : never;
  /**
   * Who sees a row: whoever meets one of these, and sees its parent. Default: all who may read the collection.
   *
   * @example visibleTo: [{ role: "admin" }, { namedIn: "assigneeId" }, { where: { isPrivate: [false] } }]
   */
  visibleTo?: Scope extends "team" ? readonly VisibilityOf<NoInfer<Fields & ServerFields>>[] : never;
  /** The lowest role that may read and write each of these fields. Below it, rows come without them. */
  restricted?: Record<Restricted, TeamRole> & { [Key in keyof NoInfer<Fields & ServerFields>]?: TeamRole };
  /**
   * Devices hold only the rows whose enum or boolean fields have one of these values, and those rows' children. The
   * others are read through the query.
   *
   * @example onDevice: { status: ["open"] }
   */
  onDevice?: Device & WhereOf<NoInfer<Fields & ServerFields>>;
  /** What `useQuery` can do. With this or `onDevice`, the collection also gets routes for a query and for one row. */
  query?: Query & Partial<QueryRules<keyof NoInfer<Fields & ServerFields> & string>>;
  /** Records who changed which fields, from what and when, and lets a deletion be undone. */
  history?: History;
  /** Writes that get no route, so that only the server's own code makes them, as for a log. */
  serverOnly?: readonly ServerOnly[];
  namedChanges?: NamedChanges<NoInfer<Fields & ServerFields>, Inputs, NoInfer<Restricted>>;
  /**
   * Fields whose change is handed back to its author if someone else has changed them meanwhile. In any other, the last
   * change to arrive wins.
   */
  askOnConflict?: readonly (keyof NoInfer<Fields> & string)[];
  /** What people call the fields. Default: their names in words, such as "Due on" for `dueOn` and "Site" for `siteId`. */
  labels?: { [Key in keyof NoInfer<Fields & ServerFields>]?: string };
  /** The field by which people know a row, in pickers and messages. Default: the first text. */
  titleField?: keyof NoInfer<Fields & ServerFields> & string;
  /** In one scope. Default: 10,000, or no limit with `onDevice` here or on an ancestor. */
  maxRows?: number;
  /** For a collection with a query. A device whose share is larger holds none of it, and asks the server. Default: 10,000. */
  maxOnDevice?: number;
};

type Typed =
  | ("name" | "singular" | "scope" | "namedChanges" | "labels" | "contract")
  | ("Row" | "New" | "Changes" | "ServerNew" | "ServerChanges" | "Query");

/** A `Collection` with the types of its declaration. */
export type DefinedCollection<
  Name extends string,
  Scope extends "team" | "user",
  One extends string,
  Fields extends CollectionFields,
  All extends CollectionFields,
  Inputs extends Record<string, CollectionFields>,
  ServerOnly extends CollectionWrite,
  Restricted = never,
  Query = undefined,
  Device = undefined,
  History = false,
> = Omit<Collection, Typed> & {
  name: Name;
  singular: One;
  scope: Scope;
  namedChanges: NamedChanges<All, Inputs, Restricted>;
  labels: Record<keyof All & string, string>;
  Row: RowSchema<All, Restricted>;
  New: z.ZodObject<MayLack<NewShape<Fields>, Restricted>>;
  Changes: z.ZodObject<ChangesShape<Fields>>;
  ServerNew: z.ZodObject<NewShape<All>>;
  ServerChanges: z.ZodObject<ChangesShape<All>>;
  Query: QuerySchema<All, Query, Device>;
  contract: ContractOf<{
    name: Name;
    singular: One;
    scope: Scope;
    Row: RowSchema<All, Restricted>;
    New: z.ZodObject<MayLack<NewShape<Fields>, Restricted>>;
    Changes: z.ZodObject<ChangesShape<Fields>>;
    Expected: z.ZodObject<ChangesShape<All>>;
    Query: QuerySchema<All, Query, Device>;
    hasQueryRoutes: [Query | Device] extends [undefined] ? false : true;
    hasHistory: History extends true ? true : false;
    inputs: Inputs;
    serverOnly: ServerOnly;
  }>;
};

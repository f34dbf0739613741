import { z } from "zod";
import { roleTo, TeamRole } from "../team-roles.ts";
import { checkDeclaration } from "./check-declaration.ts";
import { asChange, asExpected, asNew, asRestricted, asStored, mapFields } from "./fields.ts";
import type { CollectionFile, FileInput } from "./file-schemas.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { findTitleField, labelsOf } from "./labels.ts";
import { collectionLimits } from "./limits.ts";
import { namesOf, type Singular } from "./names.ts";
import { relationOf } from "./relations.ts";
import { type ContractOf, toContract } from "./to-contract.ts";
import type {
  Collection,
  CollectionFields,
  CollectionRoles,
  CollectionWrite,
  NamedChange,
  Visibility,
} from "./types.ts";
import { viewTagOf } from "./views.ts";
import { rowBase } from "./wire.ts";

type None = Record<never, never>;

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

type VisibilityOf<F extends CollectionFields> = Visibility<
  keyof F & string,
  { [Key in keyof F]?: readonly z.output<F[Key]>[] }
>;

/** A named change with no `input` is inferred to have an unknown one. */
type InputOf<Input> = Input extends CollectionFields ? Input : None;

/** While the fields are still being inferred, this keeps `{ status: "done" }` from widening to any string. */
type KeepLiterals<F> = { [Key in keyof F]?: "" | 0 | true | NonNullable<unknown> | null };

type NamedChanges<F extends CollectionFields, Inputs, Restricted> = {
  [Name in keyof Inputs]: { input?: Inputs[Name] } & NamedChange<
    z.output<RowSchema<F, Restricted>>,
    z.output<z.ZodObject<InputOf<Inputs[Name]>>>,
    z.input<z.ZodObject<ChangesShape<F>>> & KeepLiterals<F>
  >;
};

type Declaration<
  Scope,
  One,
  Fields extends CollectionFields,
  ServerFields extends CollectionFields,
  Inputs,
  ServerOnly,
  Restricted extends string,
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
  /** In one scope. Every client holds them all. */
  maxRows?: number;
};

type Typed =
  | ("name" | "singular" | "scope" | "namedChanges" | "labels" | "contract")
  | ("Row" | "New" | "Changes" | "ServerNew" | "ServerChanges");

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
  contract: ContractOf<{
    name: Name;
    singular: One;
    scope: Scope;
    Row: RowSchema<All, Restricted>;
    New: z.ZodObject<MayLack<NewShape<Fields>, Restricted>>;
    Changes: z.ZodObject<ChangesShape<Fields>>;
    Expected: z.ZodObject<ChangesShape<All>>;
    inputs: Inputs;
    serverOnly: ServerOnly;
  }>;
};

/**
 * Declares a table whose rows clients hold, change at once and keep equal to the server's: see
 * docs/collections.md. Register its `contract` as any other.
 *
 * @example
 * export const parcels = defineCollection("parcels", {
 *   scope: "team",
 *   fields: { label: requiredLine(200), dueOn: Day.nullable() },
 *   roles: { delete: roleTo.manage },
 * });
 */
export function defineCollection<
  const Name extends string,
  const Scope extends "team" | "user",
  Fields extends CollectionFields,
  ServerFields extends CollectionFields = None,
  Inputs = None,
  const One extends string = Singular<Name>,
  ServerOnly extends CollectionWrite = never,
  Restricted extends string = never,
>(
  name: Name,
  declaration: Declaration<Scope, One, Fields, ServerFields, Inputs, ServerOnly, Restricted>,
): NoInfer<
  DefinedCollection<
    Name,
    Scope,
    One,
    Fields,
    Fields & ServerFields,
    { [Key in keyof Inputs]: InputOf<Inputs[Key]> },
    ServerOnly,
    Restricted
  >
>;
export function defineCollection(
  name: string,
  declaration: Declaration<
    "team" | "user",
    string,
    CollectionFields,
    CollectionFields,
    None,
    CollectionWrite,
    string
  >,
  // The signature above spells out the types of what this builds at run time.
): unknown {
  const {
    scope,
    fields,
    serverFields = {},
    serverOnly = [],
    namedChanges = {},
    askOnConflict = [],
    restricted = {},
    maxRows = collectionLimits.rows,
  } = declaration;
  const { singular = name.replace(/s$/, "") } = declaration;
  const roles = {
    read: roleTo.read,
    create: roleTo.write,
    update: roleTo.write,
    delete: roleTo.write,
    ...declaration.roles,
  } as const;
  const scopeKey = scope === "team" ? "teamId" : "userId";
  const all = { ...fields, ...serverFields };
  const relations = Object.fromEntries(
    Object.entries(all).flatMap(([key, field]) => {
      const relation = relationOf(field);
      return relation ? [[key, relation] as const] : [];
    }),
  );
  const isOpen = (key: string): boolean => !Object.hasOwn(restricted, key);
  const open = Object.fromEntries(Object.entries(all).filter(([key]) => isOpen(key)));
  const declared = {
    name,
    singular,
    scope,
    scopeKey,
    roles,
    serverOnly,
    namedChanges,
    askOnConflict,
    relations,
    restricted,
    // `checkDeclaration` refuses a `where` with no list.
    visibleTo: declaration.visibleTo as Collection["visibleTo"],
    titleField: declaration.titleField ?? findTitleField(open, relations),
  } as const;
  checkDeclaration({ ...declared, fields, serverFields });

  const names = namesOf(name, singular);
  const parts = {
    ...declared,
    names,
    maxRows,
    fields: all,
    parent: findParent(relations),
    labels: Object.assign(labelsOf(all), declaration.labels),
    Row: z
      .object({
        ...rowBase,
        ...mapFields(all, (field, key) => (isOpen(key) ? asStored(field) : asRestricted(field))),
      })
      .meta({ id: names.row }),
    New: z.object(mapFields(fields, (field, key) => (isOpen(key) ? asNew(field) : asChange(field)))),
    Changes: z.object(mapFields(fields, asChange)),
    ServerNew: z.object(mapFields(all, asNew)),
    ServerChanges: z.object(mapFields(all, asChange)),
    Expected: z.object(mapFields(all, asExpected)).meta({ id: `${names.row}Expected` }),
  };

  const viewTags = new Map(TeamRole.options.map((role) => [role, viewTagOf(parts, role)]));
  let fingerprint: string | undefined;
  return {
    ...parts,
    contract: toContract(parts),
    fingerprint: () => (fingerprint ??= fingerprintOf(parts.Row)),
    viewTagFor: (role) => viewTags.get(role) ?? "",
  } satisfies Collection;
}

function findParent(relations: Collection["relations"]): Collection["parent"] {
  for (const [key, relation] of Object.entries(relations)) {
    if (relation.type === "row" && relation.onDelete === "cascade" && relation.collection)
      return { key, collection: relation.collection };
  }
}

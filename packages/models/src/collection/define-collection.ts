import { z } from "zod";
import { endsInUtc } from "../in-utc.ts";
import { checkDeclaration } from "./check-declaration.ts";
import { asChange, asNew, asStored, mapFields } from "./fields.ts";
import { collectionLimits } from "./limits.ts";
import { namesOf, type Singular } from "./names.ts";
import { type ContractOf, toContract } from "./to-contract.ts";
import type { Collection, CollectionFields, CollectionRoles, CollectionWrite, NamedChange } from "./types.ts";
import { rowBase } from "./wire.ts";

type None = Record<never, never>;

type NewShape<F extends CollectionFields> = {
  [Key in keyof F]: F[Key] extends z.ZodNullable ? z.ZodDefault<F[Key]> : F[Key];
};

type ChangesShape<F extends CollectionFields> = { [Key in keyof F]: z.ZodOptional<F[Key]> };

type RowSchema<F extends CollectionFields> = z.ZodObject<typeof rowBase & NewShape<F>>;

/** A named change with no `input` is inferred to have an unknown one. */
type InputOf<Input> = Input extends CollectionFields ? Input : None;

/** While the fields are still being inferred, this keeps `{ status: "done" }` from widening to any string. */
type KeepLiterals<F> = { [Key in keyof F]?: "" | 0 | true | NonNullable<unknown> | null };

type NamedChanges<F extends CollectionFields, Inputs> = {
  [Name in keyof Inputs]: { input?: Inputs[Name] } & NamedChange<
    z.output<RowSchema<F>>,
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
  /** Writes that get no route, so that only the server's own code makes them, as for a log. */
  serverOnly?: readonly ServerOnly[];
  namedChanges?: NamedChanges<NoInfer<Fields & ServerFields>, Inputs>;
  /** In one scope. Every client holds them all. */
  maxRows?: number;
};

/** A `Collection` with the types of its declaration. */
export type DefinedCollection<
  Name extends string,
  Scope extends "team" | "user",
  One extends string,
  Fields extends CollectionFields,
  All extends CollectionFields,
  Inputs extends Record<string, CollectionFields>,
  ServerOnly extends CollectionWrite,
> = Pick<Collection, "scopeKey" | "roles" | "serverOnly" | "maxRows" | "names" | "fingerprint"> & {
  name: Name;
  singular: One;
  scope: Scope;
  namedChanges: NamedChanges<All, Inputs>;
  Row: RowSchema<All>;
  New: z.ZodObject<NewShape<Fields>>;
  Changes: z.ZodObject<ChangesShape<Fields>>;
  ServerNew: z.ZodObject<NewShape<All>>;
  ServerChanges: z.ZodObject<ChangesShape<All>>;
  contract: ContractOf<{
    name: Name;
    singular: One;
    scope: Scope;
    Row: RowSchema<All>;
    New: z.ZodObject<NewShape<Fields>>;
    Changes: z.ZodObject<ChangesShape<Fields>>;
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
 *   roles: { delete: "admin" },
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
>(
  name: Name,
  declaration: Declaration<Scope, One, Fields, ServerFields, Inputs, ServerOnly>,
): NoInfer<
  DefinedCollection<
    Name,
    Scope,
    One,
    Fields,
    Fields & ServerFields,
    { [Key in keyof Inputs]: InputOf<Inputs[Key]> },
    ServerOnly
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
    CollectionWrite
  >,
  // The signature above spells out the types of what this builds at run time.
): unknown {
  const {
    scope,
    fields,
    serverFields = {},
    serverOnly = [],
    namedChanges = {},
    maxRows = collectionLimits.rows,
  } = declaration;
  const { singular = name.replace(/s$/, "") } = declaration;
  const roles = {
    read: "viewer",
    create: "member",
    update: "member",
    delete: "member",
    ...declaration.roles,
  } as const;
  const scopeKey = scope === "team" ? "teamId" : "userId";
  checkDeclaration({ name, singular, scopeKey, roles, serverOnly, namedChanges, fields, serverFields });

  const names = namesOf(name, singular);
  const all = { ...fields, ...serverFields };
  const parts = {
    ...({ name, singular, scope, scopeKey, roles, serverOnly, maxRows, namedChanges, names } as const),
    Row: z.object({ ...rowBase, ...mapFields(all, asStored) }).meta({ id: names.row }),
    New: z.object(mapFields(fields, asNew)),
    Changes: z.object(mapFields(fields, asChange)),
    ServerNew: z.object(mapFields(all, asNew)),
    ServerChanges: z.object(mapFields(all, asChange)),
  };

  let fingerprint: string | undefined;
  return {
    ...parts,
    contract: toContract(parts),
    fingerprint: () => (fingerprint ??= hash(describe(parts.Row))),
  } satisfies Collection;
}

/** Without defaults, since one such as today's date would differ between two nodes, and with times as they are stored. */
function describe(Row: z.ZodType): string {
  const { pattern } = z.toJSONSchema(z.iso.datetime());
  const described = z.toJSONSchema(Row, {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      delete jsonSchema.default;
      if (endsInUtc(zodSchema)) jsonSchema.pattern = pattern;
    },
  });
  return JSON.stringify(described);
}

/** FNV-1a. It only has to tell a few declarations apart, and `crypto.subtle` is missing on plain HTTP. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return (sum >>> 0).toString(36);
}

import { z } from "zod";
import { roleTo, TeamRole } from "../team-roles.ts";
import { checkDeclaration } from "./check-declaration.ts";
import type { Declaration, DefinedCollection, InputOf, None } from "./declaration.ts";
import { isPartlyOnDevice } from "./device.ts";
import { asChange, asExpected, asNew, asRestricted, asStored, mapFields } from "./fields.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { findTitleField, labelsOf } from "./labels.ts";
import { collectionLimits } from "./limits.ts";
import { namesOf, type Singular } from "./names.ts";
import { completeQuery, queryInputOf } from "./query.ts";
import { relationOf } from "./relations.ts";
import { toContract } from "./to-contract.ts";
import type { Collection, CollectionFields, CollectionWhere, CollectionWrite } from "./types.ts";
import { viewTagOf } from "./views.ts";
import { rowBase } from "./wire.ts";

declare const window: unknown;

export type { DefinedCollection };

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
  const Query = undefined,
  const Device = undefined,
  History extends boolean = false,
>(
  name: Name,
  declaration: Declaration<
    Scope,
    One,
    Fields,
    ServerFields,
    Inputs,
    ServerOnly,
    Restricted,
    Query,
    Device,
    History
  >,
): NoInfer<
  DefinedCollection<
    Name,
    Scope,
    One,
    Fields,
    Fields & ServerFields,
    { [Key in keyof Inputs]: InputOf<Inputs[Key]> },
    ServerOnly,
    Restricted,
    Query,
    Device,
    History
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
    string,
    unknown,
    CollectionWhere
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
    onDevice,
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
  const parent = findParent(relations);
  const isPartial = isPartlyOnDevice({ onDevice, parent });
  const hasQueryRoutes = isPartial || declaration.query !== undefined;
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
    parent,
    onDevice,
    hasQueryRoutes,
    hasHistory: declaration.history ?? false,
    query: completeQuery({ parent, onDevice }, declaration.query),
    // `checkDeclaration` refuses a `where` with no list.
    visibleTo: declaration.visibleTo as Collection["visibleTo"],
    titleField: declaration.titleField ?? findTitleField(open, relations),
  } as const;
  // The servers have checked it, so a page's bundle can do without the checks.
  if (typeof window === "undefined") checkDeclaration({ ...declared, fields, serverFields });

  const names = namesOf(name, singular);
  const parts = {
    ...declared,
    names,
    maxRows: declaration.maxRows ?? (isPartial ? Infinity : collectionLimits.rows),
    maxOnDevice: hasQueryRoutes ? (declaration.maxOnDevice ?? collectionLimits.rowsOnDevice) : Infinity,
    fields: all,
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
    Query: queryInputOf(declared.query, all),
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

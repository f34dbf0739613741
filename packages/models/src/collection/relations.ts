import { z } from "zod";
import { Id } from "../fields.ts";
import { constantMsg } from "../language/index.ts";
import { bareOf, isNullable } from "./fields.ts";
import { FileInput } from "./file-schemas.ts";
import { collectionLimits } from "./limits.ts";
import type { Collection, CollectionRelation } from "./types.ts";

// The fields that name something else: a row, a person or a file.

type ToRelation = (field: { isList: boolean; isNullable: boolean }) => CollectionRelation;

/** By a check that passes everything. As a mark, that outlasts `.describe()`, `.refine()` and the like. */
const marks = new WeakMap<object, ToRelation>();

function mark<Schema extends z.ZodType>(schema: Schema, toRelation: ToRelation): Schema {
  const check = z.check(() => {});
  marks.set(check, toRelation);
  return schema.check(check);
}

export function relationOf(field: z.ZodType): CollectionRelation | undefined {
  const bare = bareOf(field);
  const isList = bare instanceof z.ZodArray;
  const { checks = [] } = (isList ? bare.element : bare)._zod.def;
  const toRelation = checks.map((check) => marks.get(check)).find(Boolean);
  return toRelation?.({ isList, isNullable: isNullable(field) });
}

/**
 * A row of another collection in the same team. That row cannot be deleted while it is named, but with `.nullable()`
 * deleting it clears the field. Give the collection's name where it cannot be imported, as for this collection itself.
 *
 * @example siteId: ref(sites), vanId: ref(vans).nullable(), duplicateOfId: ref("orders").nullable()
 */
export function ref(target: Collection | string, { onDelete }: { onDelete?: "refuse" } = {}): typeof Id {
  const [name, collection] = typeof target === "string" ? [target] : [target.name, target];
  return mark(Id, ({ isList, isNullable }) => ({
    type: "row",
    isList,
    target: name,
    collection,
    onDelete: onDelete ?? (isNullable ? "clear" : "refuse"),
  }));
}

/** The row that this one is a part of, and is deleted with. A collection has at most one. */
export function parent(collection: Collection): typeof Id {
  return mark(Id, ({ isList }) => ({
    type: "row",
    isList,
    target: collection.name,
    collection,
    onDelete: "cascade",
  }));
}

type MemberOptions = {
  /** Keeps someone who leaves the team, as for an author. A field that cannot be empty always does. */
  onLeave?: "keep";
};

/** Someone in the team. With `.nullable()`, it is cleared when they leave. */
export function member({ onLeave }: MemberOptions = {}): typeof Id {
  return mark(Id, ({ isList, isNullable }) => ({
    type: "member",
    isList,
    onLeave: onLeave ?? (isList || isNullable ? "clear" : "keep"),
  }));
}

type ListOf<Item extends z.ZodType> = z.ZodDefault<z.ZodArray<Item>>;

const listOf = <Item extends z.ZodType>(item: Item, max: number): ListOf<Item> =>
  z.array(item).max(max, constantMsg("Must be at most {max, number}", { max })).default([]);

/** Several people of the team, by default none. Two changes to the list are merged. */
export function members({
  max = collectionLimits.listedMembers,
  ...options
}: MemberOptions & { max?: number } = {}): ListOf<typeof Id> {
  return listOf(member(options), max);
}

export function file(): typeof FileInput {
  return mark(FileInput, ({ isList }) => ({ type: "file", isList }));
}

/** Several files, by default none. Two changes to the list are merged. */
export function files({
  max = collectionLimits.listedFiles,
}: {
  max?: number;
} = {}): ListOf<typeof FileInput> {
  return listOf(file(), max);
}

/** The ids that the value of such a field names. */
export function idsIn(value: unknown): string[] {
  return [value ?? []].flat().map((one) => (typeof one === "string" ? one : Object(one).id));
}

/** `stored`, with what `wanted` adds to `seen` and without what it removes. */
export function mergeLists<Item>(stored: Item[], seen: unknown, wanted: Item[]): Item[] {
  const [storedIds, seenIds, wantedIds] = [idsIn(stored), idsIn(seen), idsIn(wanted)];
  // With nothing to merge, a new order counts too.
  if (storedIds.join() === seenIds.join()) return wanted;
  const isIn = (ids: string[], item: Item): boolean => ids.includes(idsIn(item).join());
  return [
    ...stored.filter((item) => isIn(wantedIds, item) || !isIn(seenIds, item)),
    ...wanted.filter((item) => !isIn(seenIds, item) && !isIn(storedIds, item)),
  ];
}

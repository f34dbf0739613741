import { type CollectionRelation, hasRole, Id, idsIn } from "@repo/models";
import { and, eq } from "drizzle-orm";
import { invalidField } from "../core/app-error.ts";
import { isAnyOf } from "../db/conditions.ts";
import type { Platform } from "../platform.ts";
import type { LockedContext } from "./change.ts";
import { claimFiles } from "./files/claim.ts";
import { noSuchTarget } from "./refusals.ts";
import type { StoredCollection, Values } from "./stored.ts";

/** Checks what the fields of some rows name: other rows, members and files. */
export type RelationChecker = {
  /** Looks up all the rows that these name at once, to spare `check` a query for each. */
  lookUp(all: Values[]): Promise<void>;
  /** Counts a row as there which is about to be stored. */
  know(id: string): void;
  /** Refuses an id that a field has in none of the `earlier` rows and may not get. Resolves to the values as they are stored. */
  check(values: Values, earlier: (Values | undefined)[], by: "author" | "rule"): Promise<Values>;
};

export function createRelationChecker(
  platform: Platform,
  { collection }: StoredCollection,
  context: LockedContext,
): RelationChecker {
  const { tx, scopeId, userId = "", members, reach } = context;
  const relations = Object.entries(collection.relations);
  const known = new Set<string>();

  async function lookUpRows(name: string, ids: string[]): Promise<void> {
    const target = platform.collections.get(name);
    const wanted = [...new Set(ids)].filter((id) => !known.has(`${name} ${id}`) && Id.safeParse(id).success);
    // A row that its author may not read is a missing row.
    const mayRead = target && (!reach || hasRole(members.get(userId), target.collection.roles.read));
    if (!mayRead || wanted.length === 0) return;
    const { table, columns } = target;
    const [rows] = await Promise.all([
      tx
        .select({ id: columns.id })
        .from(table)
        .where(and(eq(columns.scopeId, scopeId), isAnyOf(columns.id, wanted))),
      reach?.lookUp(target, wanted),
    ]);
    for (const { id } of rows) if (reach?.has(target, String(id)) ?? true) known.add(`${name} ${id}`);
  }

  async function checkField(
    key: string,
    relation: CollectionRelation,
    value: unknown,
    held: unknown[],
    by: string,
  ): Promise<unknown> {
    const ids = [...new Set(idsIn(value))];
    const heldIds = new Set(idsIn(held));
    const added = ids.filter((id) => !heldIds.has(id));

    if (relation.type === "file") {
      const ownerId = reach && by === "author" ? userId : undefined;
      const given = [value].flat().filter((file) => added.includes(idsIn(file).join()));
      const files = [
        ...held,
        ...(await claimFiles(platform, context, collection.scope, { key, given, ownerId })),
      ];
      const described = ids.map((id) => files.find((file) => idsIn(file).includes(id)));
      return relation.isList ? described : described[0];
    }
    // A rule may name an API key, as the author of a row.
    if (
      relation.type === "member" &&
      !added.every((id) => (by === "rule" ? members.get(id) : members.has(id)))
    ) {
      throw invalidField(key, "Choose a member of this team");
    }
    // The foreign key checks a rule's, in the same words.
    if (relation.type === "row" && by === "author") {
      await lookUpRows(relation.target, added);
      if (!added.every((id) => known.has(`${relation.target} ${id}`))) throw noSuchTarget(collection, key);
    }
    return relation.isList ? ids : value;
  }

  return {
    know: (id) => void known.add(`${collection.name} ${id}`),

    async lookUp(all) {
      await Promise.all(
        relations.map(([key, relation]) =>
          relation.type === "row"
            ? lookUpRows(
                relation.target,
                all.flatMap((values) => idsIn(values[key])),
              )
            : undefined,
        ),
      );
    },

    async check(values, earlier, by) {
      const checked = { ...values };
      for (const [key, relation] of relations) {
        if (values[key])
          checked[key] = await checkField(
            key,
            relation,
            values[key],
            earlier.flatMap((row) => row?.[key] ?? []),
            by,
          );
      }
      return checked;
    },
  };
}

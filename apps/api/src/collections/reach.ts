import { hidesRows, Id, idsIn } from "@repo/models";
import type { Queries } from "../db/database.ts";
import type { Platform } from "../platform.ts";
import type { Change } from "./change.ts";
import { findReaders } from "./find-readers.ts";
import type { Caller } from "./mutations.ts";
import type { StoredCollection } from "./stored.ts";
import type { Writer } from "./write.ts";

/**
 * The rows that a client's changes may edit or name: those that their author may read, could read when the changes
 * began, or has just created. So a batch can hand an order to someone else, and then add its items.
 */
export type Reach = {
  /** Finds out about the rows that are not yet known to be in reach. */
  lookUp(stored: StoredCollection, ids: string[]): Promise<void>;
  /** The same for all that these changes edit or name. Call it before the first is made. */
  lookAhead(changes: (Change & { writer: Writer })[]): Promise<void>;
  add(stored: StoredCollection, id: string): void;
  /** It does not say whether the row exists. */
  has(stored: StoredCollection, id: string): boolean;
};

export function createReach(platform: Platform, tx: Queries, caller: Caller): Reach {
  const known = new Set<string>();

  const reach: Reach = {
    add: ({ tableName }, id) => void known.add(`${tableName} ${id}`),
    has: ({ collection, tableName }, id) => !hidesRows(collection) || known.has(`${tableName} ${id}`),

    async lookUp(stored, all) {
      const ids = all.filter((id) => !reach.has(stored, id) && Id.safeParse(id).success);
      const readers = await findReaders(platform, tx, stored, { ...caller, ids });
      for (const id of ids) if (readers.get(id)?.includes(caller.userId)) reach.add(stored, id);
    },

    async lookAhead(changes) {
      const edits = changes.filter(
        ({ writer, type }) => type !== "create" && hidesRows(writer.stored.collection),
      );
      // Otherwise SQL could hide and change a row after this look, and a conflict would show the new values.
      for (const [writer, some] of Map.groupBy(edits, ({ writer }) => writer))
        await writer.lockRows(
          tx,
          caller.scopeId,
          some.map(({ id }) => id),
        );

      const named = changes.flatMap(({ writer: { stored }, type, id, values }) => [
        ...(type === "create" ? [] : [{ name: stored.collection.name, id }]),
        ...Object.entries(stored.collection.relations).flatMap(([key, relation]) =>
          relation.type === "row"
            ? idsIn(Object(values)[key]).map((id) => ({ name: relation.target, id }))
            : [],
        ),
      ]);
      await Promise.all(
        [...Map.groupBy(named, ({ name }) => platform.collections.get(name))].map(
          ([stored, rows]) =>
            stored &&
            reach.lookUp(
              stored,
              rows.map(({ id }) => id),
            ),
        ),
      );
    },
  };
  return reach;
}

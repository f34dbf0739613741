import { decidingFieldsOf } from "@repo/models";
import { sql } from "drizzle-orm";
import { referenceKeyOf } from "../db/collection-references.ts";
import type { Platform } from "../platform.ts";
import { announce, type Written } from "./announce.ts";
import { announceChanges } from "./announce-changes.ts";
import { blame, type LockedContext } from "./change.ts";
import type { Decided } from "./decide.ts";
import { hasRoomFor, readHead } from "./heads.ts";
import { nameAuthor } from "./history/author.ts";
import { explainConstraint, full, idTaken } from "./refusals.ts";
import type { Returned, Statements, WriteType } from "./statements.ts";
import type { StoredCollection } from "./stored.ts";
import { watched } from "./watch-writes.ts";
import { referencesTo } from "./where.ts";

/** Stores decided changes of one type with one statement, and announces them. Resolves to them in the same order. */
export type StoreRows = (context: LockedContext, type: WriteType, decided: Decided[]) => Promise<Written[]>;

export function createStoreRows(
  platform: Platform,
  stored: StoredCollection,
  statements: Statements,
): StoreRows {
  const { collection } = stored;
  const deciding = decidingFieldsOf(collection);

  async function deleteRows({ tx, scopeId }: LockedContext, ids: { id: string }[]): Promise<Returned[]> {
    const references = [...platform.collections.values()]
      .flatMap((other) => Object.entries(other.collection.relations))
      .flatMap(([key, relation]) => (relation.type === "row" ? { key, ...relation } : []));
    const effects = referencesTo(platform, stored).map(({ onDelete }) => onDelete);
    if (effects.some((effect) => effect !== "refuse")) await announceChanges(platform, scopeId, { tx });

    // A cascade goes level by level. A row that it has yet to reach must not keep another from being deleted.
    const refusing = effects.includes("cascade")
      ? references.filter(({ onDelete }) => onDelete === "refuse")
      : [];
    if (refusing.length === 0) return statements.write(tx, "delete", ids);
    const keys = sql.join(
      refusing.map(({ key }) => sql.identifier(referenceKeyOf(key))),
      sql`, `,
    );
    await tx.execute(sql`set constraints ${keys} deferred`);
    const deleted = await statements.write(tx, "delete", ids);
    await tx.execute(sql`set constraints ${keys} immediate`);
    return deleted;
  }

  /** A deletion may reach the history of another collection. */
  const mayBeRecorded = (type: WriteType): boolean =>
    collection.hasHistory ||
    (type === "delete" && [...platform.collections.values()].some((other) => other.collection.hasHistory));

  async function send(context: LockedContext, type: WriteType, decided: Decided[]): Promise<Returned[]> {
    const { tx, userId } = context;
    const rows = decided.map(({ values }) => values);
    const write = (): Promise<Returned[]> =>
      type === "delete" ? deleteRows(context, rows) : statements.write(tx, type, rows);
    if (!mayBeRecorded(type)) return write();

    const ages = Object.fromEntries(decided.map(({ change }) => [change.id, change.age]));
    const [, returned] = await tx.lockThenRead(
      () => nameAuthor(tx, { userId, table: stored.tableName, ages }),
      write,
    );
    return returned;
  }

  return async (context, type, decided) => {
    const { tx, scopeId } = context;
    const rows = decided.map(({ values }) => values);
    // Which of several is to blame is found out by making them again, one by one.
    const only = decided.length === 1 ? decided[0]?.change : undefined;
    // After the rules, which may have made room.
    if (type === "create" && !(await hasRoomFor(tx, stored, scopeId, rows.length)))
      throw blame(full(collection), only);

    // A trigger gives new versions to the children, which enter and leave with their parent.
    if (type === "update" && deciding.some((key) => rows[0]?.[key] !== undefined))
      await announceChanges(platform, scopeId, { tx });

    const returned = await watched(
      platform,
      { tx, scopeId, stored, type, ids: rows.map(({ id }) => id) },
      () => send(context, type, decided),
    ).catch((error) => {
      throw blame(explainConstraint(collection, type, error), only);
    });
    const byId = new Map(returned.map((one) => [one.row.id, one]));
    const deletedAt = type === "delete" && (await readHead(tx, stored, scopeId)).version;

    const written = decided.map(({ change }): Written => {
      const { id, mutationId } = change;
      const { row, epoch } = byId.get(id) ?? {};
      if (!row || !epoch) throw blame(idTaken(), change);
      return deletedAt === false
        ? { id, mutationId, epoch, version: row.version, row }
        : { id, mutationId, epoch, version: deletedAt };
    });
    for (const one of written.toSorted((a, b) => a.version - b.version))
      announce(platform, stored, context, one);
    return written;
  };
}

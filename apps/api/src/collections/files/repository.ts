import type { Collection, CollectionFile } from "@repo/models";
import { and, type Column, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import type { UploadKeys } from "../../platform/storage/uploads.ts";
import type { Platform } from "../../platform.ts";
import type { StoredCollection } from "../stored.ts";
import { collectionFiles as files } from "../tables.ts";

export type FileRow = typeof files.$inferSelect;

/** Whose collections a file belongs to. */
export type FileScope = { scope: Collection["scope"]; scopeId: string };

/** A `file()` or `files()` field of a collection that is served. */
export type FileField = { stored: StoredCollection; key: string; column: Column; isList: boolean };

/** By an id that the server made, since what a key holds must never change. */
export const keysOf = (storageId: string): UploadKeys => ({
  file: `collection-files/${storageId}`,
  thumbnail: `collection-thumbnails/${storageId}`,
});

export const isInScope = ({ scope, scopeId }: FileScope): SQL =>
  eq(scope === "team" ? files.teamId : files.userId, scopeId);

export const scopeColumnOf = ({ scope, scopeId }: FileScope): { teamId: string } | { userId: string } =>
  scope === "team" ? { teamId: scopeId } : { userId: scopeId };

export const toCollectionFile = ({ id, name, type, size, isReady }: FileRow): CollectionFile => ({
  id,
  name,
  type,
  size,
  isReady,
});

export function listFileFields({ collections }: Platform, scope?: Collection["scope"]): FileField[] {
  return [...collections.values()]
    .filter(({ collection }) => !scope || collection.scope === scope)
    .flatMap((stored) =>
      Object.entries(getTableColumns(stored.table)).flatMap(([key, column]) => {
        const relation = stored.collection.relations[key];
        return relation?.type === "file" ? { stored, key, column, isList: relation.isList } : [];
      }),
    );
}

/** Whether a row is of that scope, and names that file in this field. */
export function namesFile(
  { stored, column, isList }: FileField,
  scopeId: SQL | string,
  id: SQL | string,
): SQL | undefined {
  const file = sql`jsonb_build_object('id', ${id}::text)`;
  return and(
    eq(stored.columns.scopeId, scopeId),
    sql`${column} @> ${isList ? sql`jsonb_build_array(${file})` : file}`,
  );
}

/** For a query of the files: whether a row names this one in any of these fields. The rows are asked, so SQL counts too. */
export function isNamedIn(fields: FileField[], among?: (stored: StoredCollection) => SQL): SQL {
  const [scopeId, id] = [sql`coalesce(${files}.team_id, ${files}.user_id)`, sql`${files}.id`];
  const tests = fields.map(
    (field) =>
      sql`exists (select from ${field.stored.table} where ${and(namesFile(field, scopeId, id), among?.(field.stored))})`,
  );
  return sql`(${sql.join([sql`false`, ...tests], sql` or `)})`;
}

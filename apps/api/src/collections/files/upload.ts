import { hasRole, mayUseField, type TeamRole } from "@repo/models";
import { and, eq, sql } from "drizzle-orm";
import { AppError } from "../../core/app-error.ts";
import type { Transaction } from "../../db/database.ts";
import { prepareUpload } from "../../platform/media/prepare-upload.ts";
import type { Upload } from "../../platform/storage/files.ts";
import { removeUpload, saveUpload } from "../../platform/storage/uploads.ts";
import type { Platform } from "../../platform.ts";
import { announceChanges } from "../announce-changes.ts";
import { nameAuthor } from "../history/author.ts";
import { idTaken } from "../refusals.ts";
import { lockScope } from "../scopes.ts";
import { collectionFiles as files } from "../tables.ts";
import { tellWatchers } from "../watch-writes.ts";
import {
  type FileField,
  type FileRow,
  type FileScope,
  isInScope,
  keysOf,
  listFileFields,
  namesFile,
  scopeColumnOf,
  toCollectionFile,
} from "./repository.ts";

export type FileCaller = FileScope & { userId: string; role: TeamRole };

function mayWrite({ stored: { collection }, key }: FileField, role: TeamRole): boolean {
  const { roles, serverOnly, namedChanges } = collection;
  const plain = (["create", "update"] as const)
    .filter((write) => !serverOnly.includes(write))
    .map((write) => roles[write]);
  const named = Object.values(namedChanges).flatMap((change) =>
    change.input ? (change.role ?? roles.update) : [],
  );
  return mayUseField(collection, key, role) && [...plain, ...named].some((needed) => hasRole(role, needed));
}

/** Stores a file under its id, unless that has been done, and tells the rows that name it. */
export async function uploadFile(
  platform: Platform,
  caller: FileCaller,
  id: string,
  upload: Upload,
): Promise<void> {
  const { db, storage, uploadQuota } = platform;
  const { scope, userId, role } = caller;
  const isOwn = and(eq(files.id, id), eq(files.ownerId, userId), isInScope(caller));
  const findOwn = async (): Promise<FileRow | undefined> => (await db.select().from(files).where(isOwn))[0];

  const named = await findOwn();
  if (named?.isReady) return;
  // Whoever has named a file may finish it, whatever their role is by now.
  if (!named && !listFileFields(platform, scope).some((field) => mayWrite(field, role))) {
    throw new AppError("FORBIDDEN", "There is nothing here to which you may add a file.");
  }

  const prepared = await prepareUpload({ ...upload, name: named?.name ?? upload.name });
  const { id: storageId, name, mimeType: type, type: kind, size } = prepared.file;
  const known = { name, type, kind, size, storageId };

  // The row comes first, so that no stored file is ever without one to have it removed.
  const earlier = await db.transaction(async (tx) => {
    await tx
      .insert(files)
      .values({ id, ownerId: userId, name, type, size, ...scopeColumnOf(caller) })
      .onConflictDoNothing();
    const [row] = await tx.select().from(files).where(isOwn).for("update");
    if (!row) throw idTaken();
    if (row.isReady) return row;
    const bytes = size - (row.storageId ? row.size : 0);
    await uploadQuota.admit({ userId, bytes, tx }, (queries) =>
      queries.update(files).set(known).where(isOwn),
    );
    return row;
  });
  if (earlier.isReady) return;
  if (earlier.storageId) await removeUpload(storage, keysOf(earlier.storageId));
  await saveUpload(storage, keysOf(storageId), prepared);

  const isFinished = await db.transaction((tx) => finish(platform, tx, caller, id, storageId), {
    turn: caller.scopeId,
  });
  if (isFinished) return;
  // Another copy of this upload has taken over, or the team has gone.
  await removeUpload(storage, keysOf(storageId));
  if (!(await findOwn())?.isReady)
    throw new AppError("UNAVAILABLE", "The upload was interrupted. Try again.", { retryAfter: 1 });
}

/** Under the scope's lock, so that a write which names the file sees it either ready or not yet. */
async function finish(
  platform: Platform,
  tx: Transaction,
  caller: FileCaller,
  id: string,
  storageId: string,
): Promise<boolean> {
  const { scope, scopeId } = caller;
  await lockScope(platform, tx, caller, scopeId);
  const [file] = await tx
    .update(files)
    .set({ isReady: true })
    .where(and(eq(files.id, id), eq(files.storageId, storageId), isInScope(caller)))
    .returning();
  if (!file) return false;

  await nameAuthor(tx, { isQuiet: true });
  const ready = sql`${JSON.stringify(toCollectionFile(file))}::jsonb`;
  for (const field of listFileFields(platform, scope)) {
    const inList = sql`(select jsonb_agg(case one ->> 'id' when ${id} then ${ready} else one end order by place)
      from jsonb_array_elements(${field.column}) with ordinality as listed (one, place))`;
    const { stored } = field;
    const naming = await tx
      .update(stored.table)
      .set({ [field.key]: field.isList ? inList : ready })
      .where(namesFile(field, scopeId, id))
      .returning({ id: stored.columns.id });
    await tellWatchers(platform, { tx, scopeId, stored, type: "update" }, naming);
  }
  await announceChanges(platform, scopeId, { tx });
  return true;
}

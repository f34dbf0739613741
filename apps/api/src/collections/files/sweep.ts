import { collectionLimits } from "@repo/models";
import { and, eq, gt, isNull, lte, sql } from "drizzle-orm";
import { removeUpload } from "../../platform/storage/uploads.ts";
import type { Platform } from "../../platform.ts";
import { collectionFiles as files } from "../tables.ts";
import { isNamedIn, keysOf, listFileFields } from "./repository.ts";

/** So that no statement runs into its timeout. */
const filesAtOnce = 500;

/** Notes since when nothing names each file. One that has had its time loses its scope, as a deleted team's does. */
export async function giveUpUnnamedFiles(platform: Platform): Promise<void> {
  const { db, lifecycle } = platform;
  const isNamed = isNamedIn(listFileFields(platform));
  const hasHadItsTime = sql`${files.unnamedSince} < now() - make_interval(days => ${collectionLimits.keptDays})`;

  for (let after: string | undefined; !lifecycle.isStopping; ) {
    const isLater = after ? gt(files.id, after) : undefined;
    after = (
      await db.select({ id: files.id }).from(files).where(isLater).orderBy(files.id).limit(filesAtOnce)
    ).at(-1)?.id;
    if (!after) return;
    const isHere = and(isLater, lte(files.id, after));
    await db
      .update(files)
      .set({ unnamedSince: sql`case when ${files.unnamedSince} is null then now() end` })
      .where(and(isHere, sql`(${files.unnamedSince} is null) <> ${isNamed}`));
    // A write that names one in its last moment has locked it, and cleared the time.
    await db.update(files).set({ teamId: null, userId: null }).where(and(isHere, hasHadItsTime));
  }
}

export async function removeFilesWithoutScope({ db, storage, lifecycle }: Platform): Promise<void> {
  while (!lifecycle.isStopping) {
    const unused = await db
      .select()
      .from(files)
      .where(and(isNull(files.teamId), isNull(files.userId)))
      .limit(filesAtOnce);
    for (const { id, storageId } of unused) {
      if (lifecycle.isStopping) return;
      // The row goes last, so that a failure is tried again by the next run.
      if (storageId) await removeUpload(storage, keysOf(storageId));
      await db.delete(files).where(eq(files.id, id));
    }
    if (unused.length < filesAtOnce) return;
  }
}

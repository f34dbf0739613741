import { randomUUID } from "node:crypto";
import { type collectionFilesContract, highestRole, Id, mayUseField, type TeamRole } from "@repo/models";
import { and, eq, isNotNull, or, sum } from "drizzle-orm";
import { z } from "zod";
import { AppError, parseInput } from "../../core/app-error.ts";
import type { Handlers } from "../../handlers.ts";
import type { StoredFile, Upload } from "../../platform/storage/files.ts";
import { locateThumbnail, locateUpload } from "../../platform/storage/uploads.ts";
import type { Platform } from "../../platform.ts";
import { requireSameUser } from "../scopes.ts";
import { collectionFiles as files } from "../tables.ts";
import { sees } from "../visibility.ts";
import { type FileRow, isInScope, isNamedIn, keysOf, listFileFields } from "./repository.ts";
import { giveUpUnnamedFiles, removeFilesWithoutScope } from "./sweep.ts";
import { type FileCaller, uploadFile } from "./upload.ts";

type Input = { teamId?: string; asUserId?: string };

type Context = { userId: string; role?: TeamRole };

/** A user's own scope is treated as a team of one, whose owner they are. */
const callerOf = ({ teamId }: Input, { userId, role = highestRole }: Context): FileCaller =>
  teamId
    ? { userId, role, scope: "team", scopeId: teamId }
    : { userId, role, scope: "user", scopeId: userId };

const FormFields = z.object({ id: Id.optional() });

/** The uploads and downloads of every `file()` and `files()` field. */
export function collectionFilesFeature(platform: Platform): Handlers<typeof collectionFilesContract> {
  const { db, jobs, teams, uploadQuota } = platform;

  jobs.schedule("remove-collection-files", "35 * * * *", () => removeFilesWithoutScope(platform));
  jobs.schedule("find-unnamed-collection-files", "30 4 * * *", () => giveUpUnnamedFiles(platform));
  teams.onDelete((tx) => tx.afterCommit(() => removeFilesWithoutScope(platform)));
  uploadQuota.include(async (queries, userId) => {
    const areStored = and(eq(files.ownerId, userId), isNotNull(files.storageId));
    const [total] = await queries
      .select({ bytes: sum(files.size) })
      .from(files)
      .where(areStored);
    return Number(total?.bytes ?? 0);
  });

  async function upload(
    input: Input & { id?: string; file: Upload },
    context: Context,
  ): Promise<{ id: string }> {
    requireSameUser(context.userId, input.asUserId);
    const id = input.id ?? parseInput(FormFields, { ...input.file.fields }).id ?? randomUUID();
    await uploadFile(platform, callerOf(input, context), id, input.file);
    return { id };
  }

  /** Through a row and a field that the caller may read, unless it is their own. */
  async function readAllowed(
    input: Input & { id: string },
    context: Context,
  ): Promise<FileRow & { storageId: string }> {
    const caller = callerOf(input, context);
    const readable = listFileFields(platform, caller.scope).filter(({ stored, key }) =>
      mayUseField(stored.collection, key, caller.role),
    );
    const mayRead = or(
      eq(files.ownerId, caller.userId),
      isNamedIn(readable, (stored) => sees(platform, stored, caller)),
    );
    const [file] = await db
      .select()
      .from(files)
      .where(and(eq(files.id, input.id), isInScope(caller), mayRead));
    if (!file?.isReady || !file.storageId) throw new AppError("NOT_FOUND", "There is no such file.");
    return { ...file, storageId: file.storageId };
  }

  async function download(input: Input & { id: string }, context: Context): Promise<StoredFile> {
    const { storageId, name, type, kind, size } = await readAllowed(input, context);
    return locateUpload(keysOf(storageId), { name, mimeType: type, type: kind, size });
  }

  const thumbnail = async (input: Input & { id: string }, context: Context): Promise<StoredFile> =>
    locateThumbnail(keysOf((await readAllowed(input, context)).storageId));

  return {
    uploadCollectionFile: upload,
    downloadCollectionFile: download,
    downloadCollectionThumbnail: thumbnail,
    uploadOwnCollectionFile: upload,
    downloadOwnCollectionFile: download,
    downloadOwnCollectionThumbnail: thumbnail,
  };
}

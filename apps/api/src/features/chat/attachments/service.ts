import type { Attachment } from "@repo/models";
import {
  AppError,
  locateThumbnail,
  locateUpload,
  type Platform,
  prepareUpload,
  removeUpload,
  type StoredFile,
  saveUpload,
  type Upload,
  type UploadKeys,
} from "#kit";
import type { UsersService } from "../../users/service.ts";
import { requireMember } from "../access.ts";
import type { AttachmentRow } from "../tables.ts";
import {
  claimUnusedAttachments,
  deleteAttachment,
  findAttachment,
  giveUpUnsentAttachments,
  insertAttachment,
  moveAttachments,
  sumAttachmentBytes,
} from "./repository.ts";
import { toAttachment } from "./to-attachment.ts";

export type AttachmentsService = {
  upload(userId: string, upload: Upload): Promise<Attachment>;
  locate(userId: string, id: string): Promise<StoredFile>;
  locateThumbnail(userId: string, id: string): Promise<StoredFile>;
  /** Starts removing the files of deleted messages and closed rooms, and uploads that were never sent. */
  removeUnused(): void;
};

const keysOf = (id: string): UploadKeys => ({ file: `attachments/${id}`, thumbnail: `thumbnails/${id}` });

export function createAttachmentsService(
  { config, db, jobs, storage, lifecycle, uploadQuota }: Platform,
  users: UsersService,
): AttachmentsService {
  async function readAllowed(userId: string, id: string): Promise<AttachmentRow> {
    const row = await findAttachment(db, id);
    if (row?.uploaderUserId === userId) return row;
    if (!row?.chatRoomId) throw new AppError("NOT_FOUND", "There is no such file.");
    await requireMember(db, row.chatRoomId, userId);
    return row;
  }

  async function sweep(): Promise<void> {
    for (const id of await claimUnusedAttachments(db)) {
      if (lifecycle.isStopping) return;
      // The row goes last, so that a failure is tried again by the next run.
      await removeUpload(storage, keysOf(id));
      await deleteAttachment(db, id);
    }
  }
  const removeUnused = (): void => lifecycle.inBackground(sweep);

  lifecycle.onStart(removeUnused);
  jobs.schedule("remove-unused-attachments", "*/10 * * * *", sweep);
  uploadQuota.include(sumAttachmentBytes);
  users.onDelete(async (tx, user) => {
    await giveUpUnsentAttachments(tx, user.id);
    tx.afterCommit(removeUnused);
  });

  return {
    removeUnused,

    async upload(userId, upload) {
      const prepared = await prepareUpload(upload);
      const { file } = prepared;
      // The row comes first, so that no stored file is ever without one to have it removed.
      await uploadQuota.admit({ userId, bytes: file.size }, (tx) => insertAttachment(tx, file, userId));
      try {
        await saveUpload(storage, keysOf(file.id), prepared);
      } catch (error) {
        // Or it would take up the user's room until it expired.
        await moveAttachments(db, [file.id], null);
        throw error;
      }
      return toAttachment(config, file, null);
    },

    locate: async (userId, id) => locateUpload(keysOf(id), await readAllowed(userId, id)),

    async locateThumbnail(userId, id) {
      await readAllowed(userId, id);
      return locateThumbnail(keysOf(id));
    },
  };
}

import type { Attachment } from "@repo/models";
import { AppError, type Platform, type StoredFile, type Upload } from "#kit";
import type { UsersService } from "../../users/service.ts";
import { requireMember } from "../access.ts";
import type { AttachmentRow } from "../tables.ts";
import { prepareUpload } from "./prepare-upload.ts";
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

const fileKey = (id: string): string => `attachments/${id}`;
const thumbnailKey = (id: string): string => `thumbnails/${id}`;

// The browser keeps a copy but asks each time, so that a removed member loses it too.
const cacheControl = "private, no-cache";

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
      await Promise.all([storage.remove(fileKey(id)), storage.remove(thumbnailKey(id))]);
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
      const { file, path, thumbnailPath } = await prepareUpload(upload);
      // The row comes first, so that no stored file is ever without one to have it removed.
      await uploadQuota.admit({ userId, bytes: file.size }, (tx) => insertAttachment(tx, file, userId));
      try {
        await storage.save(fileKey(file.id), path);
        if (thumbnailPath) await storage.save(thumbnailKey(file.id), thumbnailPath);
      } catch (error) {
        // Or it would take up the user's room until it expired.
        await moveAttachments(db, [file.id], null);
        throw error;
      }
      return toAttachment(config, file, null);
    },

    async locate(userId, id) {
      const { name, mimeType, size, type } = await readAllowed(userId, id);
      return { key: fileKey(id), name, mimeType, size, cacheControl, isInline: type !== "file" };
    },

    async locateThumbnail(userId, id) {
      await readAllowed(userId, id);
      return { key: thumbnailKey(id), mimeType: "image/webp", cacheControl, isInline: true };
    },
  };
}

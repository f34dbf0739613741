import type { attachmentsContract } from "@repo/models";
import { AppError, type Handlers, type Platform } from "#kit";
import type { AttachmentsService } from "./service.ts";

export const attachmentsHandlers = (
  { uploadQuota }: Platform,
  attachments: AttachmentsService,
): Handlers<typeof attachmentsContract> => ({
  uploadAttachment: {
    middleware: [uploadQuota.refuseEarly],
    handle({ file, asUserId }, { userId }) {
      // Tabs share one cookie, so a file that has waited may arrive with that of whoever signed in last.
      if (asUserId && asUserId !== userId) throw new AppError("UNAUTHORIZED", "Someone else is signed in.");
      return attachments.upload(userId, file);
    },
  },
  downloadAttachment: ({ id }, { userId }) => attachments.locate(userId, id),
  downloadThumbnail: ({ id }, { userId }) => attachments.locateThumbnail(userId, id),
});

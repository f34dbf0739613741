import type { attachmentsContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import type { AttachmentsService } from "./service.ts";

export const attachmentsHandlers = (
  { uploadQuota }: Platform,
  attachments: AttachmentsService,
): Handlers<typeof attachmentsContract> => ({
  uploadAttachment: {
    middleware: [uploadQuota.refuseEarly],
    handle: ({ file }, { userId }) => attachments.upload(userId, file),
  },
  downloadAttachment: ({ id }, { userId }) => attachments.locate(userId, id),
  downloadThumbnail: ({ id }, { userId }) => attachments.locateThumbnail(userId, id),
});

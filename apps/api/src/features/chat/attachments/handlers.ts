import type { attachmentsContract } from "@repo/models";
import type { Handlers } from "../../../handlers.ts";
import type { AttachmentsService } from "./service.ts";

export const attachmentsHandlers = (
  attachments: AttachmentsService,
): Handlers<typeof attachmentsContract> => ({
  uploadAttachment: ({ file }, { userId }) => attachments.upload(userId, file),
  downloadAttachment: ({ id }, { userId }) => attachments.locate(userId, id),
  downloadThumbnail: ({ id }, { userId }) => attachments.locateThumbnail(userId, id),
});

import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Id } from "../fields.ts";

export const AttachmentType = z.enum(["image", "video", "audio", "file"]).meta({ id: "AttachmentType" });
export type AttachmentType = z.infer<typeof AttachmentType>;

export const Attachment = z
  .object({
    id: Id,
    messageId: Id.nullable(),
    type: AttachmentType.catch("file"),
    url: z.url().describe("Needs the same authentication as the API"),
    thumbnailUrl: z.url().nullable(),
    name: z.string(),
    mimeType: z.string(),
    size: z.int(),
    width: z.int().nullable(),
    height: z.int().nullable(),
  })
  .meta({ id: "Attachment" });
export type Attachment = z.infer<typeof Attachment>;

export const attachmentsContract = defineContract({
  routes: {
    uploadAttachment: {
      method: "post",
      path: "/attachments",
      summary: "Upload a file, to send it with a message",
      query: z.object({
        asUserId: Id.optional().describe("Refused as `UNAUTHORIZED` if someone else is signed in"),
      }),
      isUpload: true,
      response: Attachment,
    },
    downloadAttachment: {
      method: "get",
      path: "/attachments/:id",
      summary: "Fetch a file that I uploaded, or that was sent to one of my rooms",
      params: ById,
      isDownload: true,
      errors: ["FORBIDDEN", "NOT_FOUND"],
    },
    downloadThumbnail: {
      method: "get",
      path: "/attachments/:id/thumbnail",
      summary: "Fetch a small copy of an attached picture",
      params: ById,
      isDownload: true,
      errors: ["FORBIDDEN", "NOT_FOUND"],
    },
  },
});

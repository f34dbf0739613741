import type { AttachmentType, Message } from "@repo/models";
import { msg, translate } from "#kit";

const attachmentNames: Record<AttachmentType, string> = {
  image: msg("Photo"),
  video: msg("Video"),
  audio: msg("Audio"),
  file: msg("File"),
};

/** A message as one line. CSS shortens it, and so never splits a character. */
export function previewOf({ content, attachments: [attachment], deletedAt }: Message): string {
  if (deletedAt) return translate("Message deleted");
  return content.trim() || (attachment ? translate(attachmentNames[attachment.type]) : "");
}

import type { AttachmentType, Message } from "@repo/models";

const attachmentNames: Record<AttachmentType, string> = {
  image: "Photo",
  video: "Video",
  audio: "Audio",
  file: "File",
};

/** A message as one line. CSS shortens it, and so never splits a character. */
export function previewOf({ content, attachments: [attachment], deletedAt }: Message): string {
  if (deletedAt) return "Message deleted";
  return content.trim() || (attachment ? attachmentNames[attachment.type] : "");
}

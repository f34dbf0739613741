import type { Attachment } from "@repo/models";
import type { Config } from "#kit";
import type { AttachedFile } from "../tables.ts";

const attachmentsPath = "/api/v1/attachments";

export function toAttachment(config: Config, file: AttachedFile, messageId: string | null): Attachment {
  const url = `${config.API_URL}${attachmentsPath}/${file.id}`;
  return { ...file, messageId, url, thumbnailUrl: file.type === "image" ? `${url}/thumbnail` : null };
}

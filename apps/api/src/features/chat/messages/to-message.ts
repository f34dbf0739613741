import type { Message } from "@repo/models";
import type { Config } from "#kit";
import { toAttachment } from "../attachments/to-attachment.ts";
import type { MessageRow } from "../tables.ts";

export function toMessage(config: Config, row: MessageRow): Message {
  return { ...row, attachments: row.attachments.map((file) => toAttachment(config, file, row.id)) };
}

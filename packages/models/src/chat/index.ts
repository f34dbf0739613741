import { mergeContracts } from "../merge-contracts.ts";
import { attachmentsContract } from "./attachments.ts";
import { messagesContract } from "./messages.ts";
import { participantsContract } from "./participants.ts";
import { roomsContract } from "./rooms.ts";
import { typingContract } from "./typing.ts";

export * from "./attachments.ts";
export * from "./limits.ts";
export * from "./messages.ts";
export * from "./participants.ts";
export * from "./rooms.ts";
export * from "./typing.ts";

export const chatContract = mergeContracts({
  rooms: roomsContract,
  participants: participantsContract,
  messages: messagesContract,
  attachments: attachmentsContract,
  typing: typingContract,
});

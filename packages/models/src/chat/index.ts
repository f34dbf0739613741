import { mergeContracts } from "../merge-contracts.ts";
import { attachmentsContract } from "./attachments.ts";
import { messagesContract } from "./messages.ts";
import { participantsContract } from "./participants.ts";
import { reactionsContract } from "./reactions.ts";
import { roomsContract } from "./rooms.ts";
import { typingContract } from "./typing.ts";

export * from "./attachments.ts";
export * from "./emoji.ts";
export * from "./limits.ts";
export * from "./messages.ts";
export * from "./participants.ts";
export * from "./reactions.ts";
export * from "./rooms.ts";
export * from "./typing.ts";

export const chatContract = mergeContracts({
  rooms: roomsContract,
  participants: participantsContract,
  messages: messagesContract,
  reactions: reactionsContract,
  attachments: attachmentsContract,
  typing: typingContract,
});

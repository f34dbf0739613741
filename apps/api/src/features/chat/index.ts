import type { chatContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import type { UsersService } from "../users/service.ts";
import { attachmentsHandlers } from "./attachments/handlers.ts";
import { createAttachmentsService } from "./attachments/service.ts";
import { addDemoRooms } from "./demo.ts";
import { messagesHandlers } from "./messages/handlers.ts";
import { createMessagesService } from "./messages/service.ts";
import { participantsHandlers } from "./participants/handlers.ts";
import { createInvitesService } from "./participants/invites-service.ts";
import { createParticipantsService } from "./participants/service.ts";
import { reactionsHandlers } from "./reactions/handlers.ts";
import { createReactionsService } from "./reactions/service.ts";
import { createRoomChanges } from "./rooms/changes.ts";
import { roomsHandlers } from "./rooms/handlers.ts";
import { createRoomsService } from "./rooms/service.ts";
import { typingHandlers } from "./typing/handlers.ts";

export function chatFeature(platform: Platform, users: UsersService): Handlers<typeof chatContract> {
  const attachments = createAttachmentsService(platform, users);
  const roomChanges = createRoomChanges(platform, attachments);
  const rooms = createRoomsService(platform, users, roomChanges);
  // First of the two, since deleting an account must lock its rooms along with those that it reacted in.
  const reactions = createReactionsService(platform, users);
  const participants = createParticipantsService(platform, users, roomChanges);
  const invites = createInvitesService(platform, users);
  const messages = createMessagesService(platform, attachments);

  if (platform.demo.isOn) {
    platform.lifecycle.onStart(() => addDemoRooms({ users, rooms, participants, messages, reactions }));
  }

  return {
    ...roomsHandlers(rooms),
    ...participantsHandlers(participants, invites, rooms),
    ...messagesHandlers(messages),
    ...reactionsHandlers(reactions),
    ...attachmentsHandlers(platform, attachments),
    ...typingHandlers(platform),
  };
}

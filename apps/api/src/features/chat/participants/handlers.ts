import type { participantsContract } from "@repo/models";
import type { Handlers } from "#kit";
import type { RoomsService } from "../rooms/service.ts";
import type { InvitesService } from "./invites-service.ts";
import type { ParticipantsService } from "./service.ts";

export const participantsHandlers = (
  participants: ParticipantsService,
  invites: InvitesService,
  rooms: RoomsService,
): Handlers<typeof participantsContract> => ({
  joinChatRoom: ({ id }, { userId }) => participants.join(userId, id).then(() => rooms.read(userId, id)),
  leaveChatRoom: ({ id }, { userId }) => participants.leave(userId, id),
  listParticipants: ({ id, ...query }, { userId }) => participants.list(userId, id, query),
  removeParticipant: ({ id, userId: memberId }, { userId }) => participants.remove(userId, id, memberId),
  createInvite: ({ id, userId: inviteeId }, { userId }) => invites.create(userId, id, inviteeId),
  listInvites: (query, { userId }) => invites.list(userId, query),
  declineInvite: ({ id }, { userId }) => invites.decline(userId, id),
  listRoomInvites: ({ id, ...query }, { userId }) => invites.listOfRoom(userId, id, query),
  withdrawRoomInvite: ({ id, userId: inviteeId }, { userId }) => invites.withdraw(userId, id, inviteeId),
});

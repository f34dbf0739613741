import type { ChatRoom, User } from "@repo/models";
import { translate } from "#kit";
import { deletedUserName } from "../people/profiles-store.ts";

/** The other person in a direct room, unless they have deleted their account. */
export function peerOf(room: ChatRoom, myId: string): User | undefined {
  return room.kind === "direct" ? room.participants.find(({ id }) => id !== myId) : undefined;
}

export function roomTitle(room: ChatRoom, myId: string): string {
  return room.name ?? peerOf(room, myId)?.name ?? translate(deletedUserName);
}

export function describeMembers(count: number): string {
  return translate("{count, plural, one {# member} other {# members}}", { count });
}

export function describeOccupancy(room: Pick<ChatRoom, "participantCount" | "maxParticipants">): string {
  return translate("{count, number} of {max, plural, one {# member} other {# members}}", {
    count: room.participantCount,
    max: room.maxParticipants,
  });
}

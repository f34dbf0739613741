import type { ChatRoom, User } from "@repo/models";
import { formatNumber } from "#ui/format.ts";
import { deletedUserName } from "../people/profiles-store.ts";

/** The other person in a direct room, unless they have deleted their account. */
export function peerOf(room: ChatRoom, myId: string): User | undefined {
  return room.kind === "direct" ? room.participants.find(({ id }) => id !== myId) : undefined;
}

export function roomTitle(room: ChatRoom, myId: string): string {
  return room.name ?? peerOf(room, myId)?.name ?? deletedUserName;
}

export function describeMembers(count: number): string {
  return `${formatNumber(count)} ${count === 1 ? "member" : "members"}`;
}

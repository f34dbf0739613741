import type { ChatRoom } from "@repo/models";
import { defineValue } from "@repo/provider";

/** The open room. It changes with every message, so select what you need. */
export const Room = defineValue<ChatRoom>("Room");

export function useRoomId(): string {
  return Room.useSelect((room) => room.id);
}

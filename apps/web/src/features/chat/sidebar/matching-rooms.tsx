import { type ChatRoom, foldSpelling, splitSearchTerms, withoutSigns } from "@repo/models";
import type { ReactNode } from "react";
import { useMyId } from "../../auth/me-store.ts";
import { ChatStore } from "../chat-store.ts";
import { peerOf, roomTitle } from "../room-title.ts";
import { RoomItems } from "./room-list.tsx";

/** My rooms whose title, or whose other person's username, has each word of `query`. */
export function MatchingRooms({ query }: { query: string }): ReactNode {
  const myId = useMyId();
  const terms = splitSearchTerms(withoutSigns(query)).map(foldSpelling);
  function matches(room: ChatRoom): boolean {
    const names = foldSpelling(`${roomTitle(room, myId)} ${peerOf(room, myId)?.username ?? ""}`);
    return terms.every((term) => names.includes(term));
  }
  const rooms = ChatStore.useSelect((chat) => chat.rooms.items.filter(matches));
  if (rooms.length === 0) return null;

  return (
    <div className="mb-2 border-b pb-2">
      <RoomItems rooms={rooms} />
    </div>
  );
}

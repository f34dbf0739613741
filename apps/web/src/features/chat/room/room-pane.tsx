import { clsx } from "clsx";
import { memo, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { DropZone } from "../attachments/drop-zone.tsx";
import { ChatStore, findRoom } from "../chat-store.ts";
import { Composer } from "../composer/composer.tsx";
import { RoomDetails } from "../lazy-parts.ts";
import { chatPath } from "../navigation.tsx";
import { NotificationOffer } from "../notifications/controls.tsx";
import { MessageLinks, useLinkedSeq } from "../timeline/message-links.tsx";
import { Timeline } from "../timeline/timeline.tsx";
import { TimelineStore } from "../timeline/timeline-store.ts";
import { MissingRoom } from "./missing-room.tsx";
import { Room } from "./room.ts";
import { RoomHeader } from "./room-header.tsx";
import { TypingIndicator } from "./typing-indicator.tsx";
import { TypingStore } from "./typing-store.ts";

export function RoomPane({ roomId }: { roomId: string }): ReactNode {
  const room = ChatStore.useSelect((chat) => findRoom(chat, roomId));
  const wasMember = useRef(false);

  // Whoever leaves the room, or is removed from it, is taken back to the list.
  useEffect(() => {
    if (room) wasMember.current = true;
    else if (wasMember.current) history.replaceState(null, "", chatPath);
  }, [room]);

  if (!room) return !wasMember.current && <MissingRoom roomId={roomId} />;
  return (
    <Room.Provider value={room}>
      <Conversation />
    </Room.Provider>
  );
}

const Conversation = memo(function Conversation(): ReactNode {
  const linkedSeq = useLinkedSeq();
  const isLive = ChatStore.useSelect((chat) => chat.rooms.status === "ready");
  const [opening, setOpening] = useState({ linkedSeq, isLive });
  const [showsDetails, setShowsDetails] = useState(false);

  // A remembered room does not know what is unread, so the timeline opens again once `Room` has the real one.
  useLayoutEffect(() => {
    if (isLive && !opening.isLive) setOpening({ linkedSeq, isLive });
  }, [linkedSeq, isLive, opening]);

  return (
    <TypingStore.Provider>
      <TimelineStore.Provider input={opening}>
        <MessageLinks />
        <DropZone className={clsx(showsDetails && "max-xl:invisible")}>
          <RoomHeader showsDetails={showsDetails} onToggleDetails={() => setShowsDetails(!showsDetails)} />
          <NotificationOffer />
          <Timeline key={String(opening.isLive)} />
          <TypingIndicator />
          <Composer />
        </DropZone>
        {showsDetails && <RoomDetails onClose={() => setShowsDetails(false)} />}
      </TimelineStore.Provider>
    </TypingStore.Provider>
  );
});

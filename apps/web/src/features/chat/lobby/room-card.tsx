import type { ChatRoomSummary } from "@repo/models";
import { clsx } from "clsx";
import { Lock, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "../../../ui/action-button.tsx";
import { ButtonLink } from "../../../ui/button.tsx";
import { formatNumber } from "../../../ui/format.ts";
import { cardClass } from "../../../ui/page-frame.tsx";
import { ChatStore, findRoom } from "../chat-store.ts";
import { roomPath, useOpenRoom } from "../navigation.tsx";
import { RoomAvatar } from "../room-avatar.tsx";

export function RoomCard({ room }: { room: ChatRoomSummary }): ReactNode {
  return (
    <li className={clsx(cardClass, "flex flex-col gap-3")}>
      <div className="flex items-center gap-3">
        <RoomAvatar room={room} />
        <div className="min-w-0">
          <h2 className="truncate font-semibold text-[15px]">
            <bdi>{room.name}</bdi>
          </h2>
          <p className="text-[13px] text-muted">{room.isPrivate ? "Invite-only" : "Open to everyone"}</p>
        </div>
      </div>
      <div className="flex-1">
        <p dir="auto" className="wrap-anywhere line-clamp-3 text-muted">
          {room.description}
        </p>
      </div>
      <div className="flex h-8 items-center justify-between text-[13px]">
        <p className="flex items-center gap-1.5 text-muted">
          <UsersRound className="size-4" />
          {formatNumber(room.participantCount)} of {formatNumber(room.maxParticipants)} members
        </p>
        <WayIn room={room} />
      </div>
    </li>
  );
}

function WayIn({ room }: { room: ChatRoomSummary }): ReactNode {
  const { joinRoom } = ChatStore.useRead();
  const openRoom = useOpenRoom();
  const { isMember, isInvited } = ChatStore.useSelect((chat) => ({
    isMember: Boolean(findRoom(chat, room.id)),
    isInvited: chat.invites.items.some(({ chatRoom }) => chatRoom.id === room.id),
  }));

  if (isMember) {
    return (
      <ButtonLink
        href={roomPath(room.id)}
        prefetch={false}
        variant="secondary"
        size="small"
        aria-label={`Open ${room.name}`}
      >
        Open
      </ButtonLink>
    );
  }
  if (room.isPrivate && !isInvited)
    return <Lock role="img" aria-label="Needs an invite" className="size-4 text-muted" />;
  if (room.participantCount >= room.maxParticipants) return <p className="font-medium text-muted">Full</p>;

  return (
    <ActionButton
      size="small"
      aria-label={`Join ${room.name}`}
      action={() => joinRoom(room.id).then(openRoom)}
    >
      Join
    </ActionButton>
  );
}

import type { LobbyRoom } from "@repo/models";
import { clsx } from "clsx";
import { Lock, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { type Translate, useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { ButtonLink } from "#ui/button.tsx";
import { cardClass } from "#ui/page-frame.tsx";
import { ChatStore, findRoom } from "../chat-store.ts";
import { roomPath, useOpenRoom } from "../navigation.tsx";
import { RoomAvatar } from "../room-avatar.tsx";
import { describeOccupancy } from "../room-title.ts";

export function RoomCard({ room }: { room: LobbyRoom }): ReactNode {
  const t = useT();
  return (
    <li className={clsx(cardClass, "flex flex-col gap-3")}>
      <div className="flex items-center gap-3">
        <RoomAvatar room={room} />
        <div className="min-w-0">
          <h2 dir="auto" className="w-fit max-w-full truncate font-semibold text-[15px]">
            {room.name}
          </h2>
          <p className="text-[13px] text-muted">{describeAccess(t, room)}</p>
        </div>
      </div>
      <div className="flex-1">
        <p dir="auto" className="wrap-anywhere line-clamp-3 text-muted">
          {room.description}
        </p>
      </div>
      <div className="flex min-h-8 items-center justify-between gap-2 text-[13px]">
        <p className="flex items-center gap-1.5 text-muted">
          <UsersRound className="size-4 shrink-0" />
          {describeOccupancy(room)}
        </p>
        <WayIn room={room} />
      </div>
    </li>
  );
}

function describeAccess(t: Translate, { isPrivate, needsInvite }: LobbyRoom): string {
  if (isPrivate) return t("Invite-only");
  return needsInvite ? t("You were removed") : t("Open to everyone");
}

function WayIn({ room }: { room: LobbyRoom }): ReactNode {
  const t = useT();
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
        aria-label={t("Open {room}", { room: room.name ?? "" })}
      >
        {t("Open")}
      </ButtonLink>
    );
  }
  // An older API says only whether it is private.
  if ((room.needsInvite || room.isPrivate) && !isInvited) {
    return (
      <p className="flex items-center gap-1.5 font-medium text-muted">
        <Lock className="size-4 shrink-0" />
        {t("Needs an invite")}
      </p>
    );
  }
  if (room.participantCount >= room.maxParticipants)
    return <p className="font-medium text-muted">{t("Full", { $context: "room" })}</p>;

  return (
    <ActionButton
      size="small"
      aria-label={t("Join {room}", { room: room.name ?? "" })}
      action={() => joinRoom(room.id).then(openRoom)}
    >
      {t("Join")}
    </ActionButton>
  );
}

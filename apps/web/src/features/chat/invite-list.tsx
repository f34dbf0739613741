import type { Invite } from "@repo/models";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { ChatStore } from "./chat-store.ts";
import { useOpenRoom } from "./navigation.tsx";
import { RoomAvatar } from "./room-avatar.tsx";

export function InviteList({ className }: { className: string }): ReactNode {
  const t = useT();
  const invites = ChatStore.useSelect((chat) => chat.invites.items);
  if (invites.length === 0) return null;

  return (
    <ul aria-label={t("Invites")} className={className}>
      {invites.map((invite) => (
        <InviteCard key={invite.chatRoom.id} {...invite} />
      ))}
    </ul>
  );
}

function InviteCard({ chatRoom, inviter }: Invite): ReactNode {
  const t = useT();
  const { joinRoom, declineInvite } = ChatStore.useRead();
  const openRoom = useOpenRoom();

  return (
    <li className="grid grid-cols-2 gap-x-2 gap-y-3 rounded-2xl border border-accent/30 bg-surface p-3 shadow-xs">
      <div className="col-span-2 flex items-center gap-3">
        <RoomAvatar room={chatRoom} />
        <div className="min-w-0">
          <p dir="auto" className="w-fit max-w-full truncate font-semibold">
            {chatRoom.name}
          </p>
          <p className="truncate text-[13px] text-muted">
            {t.rich("{inviter} invited you", { inviter: <bdi>{inviter.name}</bdi> })}
          </p>
        </div>
      </div>
      <ActionButton size="small" variant="secondary" action={() => declineInvite(chatRoom.id)}>
        {t("Decline")}
      </ActionButton>
      <ActionButton size="small" action={() => joinRoom(chatRoom.id).then(openRoom)}>
        {t("Accept")}
      </ActionButton>
    </li>
  );
}

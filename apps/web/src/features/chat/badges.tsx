import type { ReactNode } from "react";
import { CountBadge } from "#ui/count-badge.tsx";
import { ChatStore, countUnread } from "./chat-store.ts";

export function UnreadBadge(): ReactNode {
  return <CountBadge count={ChatStore.useSelect((chat) => countUnread(chat.rooms.items))} label="unread" />;
}

export function InviteBadge(): ReactNode {
  return (
    <CountBadge count={ChatStore.useSelect((chat) => chat.invites.items.length)} label="pending invites" />
  );
}

import type { ReactNode } from "react";
import { useT } from "#kit";
import { CountBadge } from "#ui/count-badge.tsx";
import { ChatStore, countUnread } from "./chat-store.ts";
import { UnreadCount } from "./unread-count.tsx";

export function UnreadBadge(): ReactNode {
  return <UnreadCount count={ChatStore.useSelect((chat) => countUnread(chat.rooms.items))} />;
}

export function InviteBadge(): ReactNode {
  const t = useT();
  const count = ChatStore.useSelect((chat) => chat.invites.items.length);
  const label = t("{count, plural, one {pending invite} other {pending invites}}", { count });
  return <CountBadge count={count} label={label} />;
}

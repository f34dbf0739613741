import type { ChatRoom } from "@repo/models";
import { MessageCircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { EmptyState, ErrorState, Skeleton } from "#ui/states.tsx";
import { ChatStore } from "../chat-store.ts";
import { useOpenRoomId } from "../navigation.tsx";
import { RoomItem } from "./room-item.tsx";

export function RoomList({ onStartChat }: { onStartChat(): void }): ReactNode {
  const t = useT();
  const { status, error, items } = ChatStore.useSelect((chat) => chat.rooms);
  const { refresh } = ChatStore.useRead();

  if (items.length > 0) return <RoomItems rooms={items} />;
  if (status === "loading") return <Skeleton count={6} />;
  if (status === "failed")
    return <ErrorState title={t("Your chats did not load")} error={error} onRetry={refresh} />;
  return (
    <EmptyState
      icon={MessageCircleDashed}
      title={t("No chats yet")}
      description={t("Your conversations will be listed here.")}
    >
      <Button onClick={onStartChat}>{t("Start a chat")}</Button>
    </EmptyState>
  );
}

export function RoomItems({ rooms }: { rooms: ChatRoom[] }): ReactNode {
  const t = useT();
  const openRoomId = useOpenRoomId();

  return (
    <ul aria-label={t("Chats")} className="space-y-0.5">
      {rooms.map((room) => (
        <RoomItem key={room.id} room={room} isOpen={room.id === openRoomId} />
      ))}
    </ul>
  );
}

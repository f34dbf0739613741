import type { ChatRoom } from "@repo/models";
import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import { useT } from "#kit";
import { useMyId } from "../../auth/me-store.ts";
import { useProfile } from "../../people/profiles-store.ts";
import { ChatStore } from "../chat-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";
import { formatRecent, TodayStore } from "../dates.ts";
import { ChatLink, roomPath } from "../navigation.tsx";
import { previewOf } from "../preview.ts";
import { RoomAvatar } from "../room-avatar.tsx";
import { roomTitle } from "../room-title.ts";
import { MessageText } from "../text/message-text.tsx";
import { UnreadCount } from "../unread-count.tsx";

export const RoomItem = memo(function RoomItem({
  room,
  isOpen,
}: {
  room: ChatRoom;
  isOpen: boolean;
}): ReactNode {
  const t = useT();
  const { lastMessage, unreadCount } = room;
  const myId = useMyId();
  const today = TodayStore.useWatch();
  // Not of the open room, so that typing there re-renders nothing here.
  const draft = DraftsStore.useSelect(({ drafts }) => (isOpen ? undefined : drafts[room.id]?.trim()));

  return (
    <li>
      <ChatLink
        href={roomPath(room.id)}
        aria-current={isOpen ? "page" : undefined}
        className={clsx(
          "relative flex items-center gap-3 rounded-xl p-2.5 -outline-offset-2",
          isOpen ? "bg-accent-soft" : "hover:bg-subtle",
        )}
      >
        <RoomAvatar room={room} />
        <span className="grid min-w-0 flex-1 gap-0.5">
          <span className="flex min-w-0 items-baseline justify-between gap-2">
            <bdi className="truncate font-semibold">{roomTitle(room, myId)}</bdi>
            {lastMessage && (
              <time
                dateTime={lastMessage.createdAt}
                className={clsx("shrink-0 text-xs", unreadCount ? "text-accent-ink" : "text-muted")}
              >
                {formatRecent(lastMessage.createdAt, today)}
              </time>
            )}
          </span>
          <span className={clsx("flex min-w-0 items-center gap-1 text-[13px]", !unreadCount && "text-muted")}>
            {draft ? (
              <Preview prefix={<span className="text-danger-ink">{t("Draft:")}</span>} text={draft} />
            ) : (
              <LastMessage room={room} />
            )}
            <UnreadCount count={unreadCount} className="ms-auto" />
          </span>
        </span>
      </ChatLink>
    </li>
  );
});

function LastMessage({ room: { id, kind, version, lastMessage: message } }: { room: ChatRoom }): ReactNode {
  const t = useT();
  const isMine = useMyId() === message?.senderUserId;
  const hasUnsent = ChatStore.useSelect((chat) =>
    chat.outboxEntries.some(({ chatRoomId }) => chatRoomId === id),
  );
  if (hasUnsent && !message) return t("Not sent yet");
  // A room that the device remembers comes without its messages.
  if (!message) return version > 0 ? t("Messages not loaded") : t("No messages yet");

  const sender = isMine
    ? t("You:")
    : kind === "group" && t.rich("{sender}:", { sender: <FirstName userId={message.senderUserId} /> });
  return <Preview prefix={!message.deletedAt && sender} text={previewOf(message)} />;
}

function FirstName({ userId }: { userId: string }): ReactNode {
  return <bdi>{useProfile(userId).name.split(" ")[0]}</bdi>;
}

function Preview({ prefix, text }: { prefix: ReactNode; text: string }): ReactNode {
  return (
    <>
      {prefix && <span className="max-w-24 shrink-0 truncate">{prefix} </span>}
      <bdi className="truncate">
        <MessageText isPlain text={text} />
      </bdi>
    </>
  );
}

import type { User } from "@repo/models";
import { ArrowLeft, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { useIsConnected, useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { useIsOnline } from "../../people/presence-store.ts";
import { ChatLink, chatPath } from "../navigation.tsx";
import { RoomAvatar } from "../room-avatar.tsx";
import { describeMembers, peerOf, roomTitle } from "../room-title.ts";
import { Room } from "./room.ts";

export function RoomHeader(props: { showsDetails: boolean; onToggleDetails(): void }): ReactNode {
  const t = useT();
  const room = Room.useWatch();
  const myId = useMyId();
  const title = roomTitle(room, myId);
  const peer = peerOf(room, myId);
  const facts = [room.isPrivate && t("Invite-only"), describeMembers(room.participantCount)];

  return (
    <header data-fills-phone className="flex h-16 shrink-0 items-center gap-3 border-b px-3 md:px-5">
      <PageTitle>{title}</PageTitle>
      <ChatLink
        href={chatPath}
        aria-label={t("Back to chats")}
        className="-me-1 rounded-lg p-2 text-muted md:hidden"
      >
        <ArrowLeft className="size-5 rtl:-scale-x-100" />
      </ChatLink>
      <RoomAvatar room={room} />
      <div className="min-w-0 flex-1">
        <h2 dir="auto" className="w-fit max-w-full truncate font-semibold text-[15px]">
          {title}
        </h2>
        <p className="truncate text-[13px] text-muted">
          {peer && <Presence user={peer} />}
          {room.kind === "group" && <Subtitle facts={facts} typed={room.description} />}
        </p>
      </div>
      {room.kind === "group" && (
        <IconButton
          label={t("Members and settings")}
          icon={UsersRound}
          aria-expanded={props.showsDetails}
          onClick={props.onToggleDetails}
          className="aria-expanded:bg-accent-soft aria-expanded:text-accent-ink"
        />
      )}
    </header>
  );
}

function Presence({ user }: { user: User }): ReactNode {
  const t = useT();
  const presence = useIsOnline(user)
    ? t("Online", { $context: "person" })
    : t("Offline", { $context: "person" });
  return <Subtitle facts={[useIsConnected() && presence]} typed={user.status} />;
}

/** What a user has `typed` comes last, in its own direction. */
function Subtitle({ facts, typed }: { facts: (string | false)[]; typed: string | null }): ReactNode {
  const known = facts.filter(Boolean).join(" · ");
  return (
    <>
      {known}
      {known && typed && " · "}
      {typed && <bdi>{typed}</bdi>}
    </>
  );
}

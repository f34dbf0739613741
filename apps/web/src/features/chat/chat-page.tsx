"use client";

import { clsx } from "clsx";
import { Hash, MessagesSquare, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { EmptyState } from "#ui/states.tsx";
import { useOpenRoomId } from "./navigation.tsx";
import { RoomPane } from "./room/room-pane.tsx";
import { Sidebar } from "./sidebar/sidebar.tsx";

/** The room list beside the open room. A phone shows one or the other. */
export function ChatPage(): ReactNode {
  const roomId = useOpenRoomId();

  return (
    <>
      <div
        className={clsx(
          "flex w-full shrink-0 flex-col bg-panel md:w-72 md:border-e lg:w-84",
          roomId && "max-md:hidden",
        )}
      >
        <Sidebar />
      </div>
      <div className={clsx("relative flex min-w-0 flex-1", !roomId && "max-md:hidden")}>
        {roomId ? <RoomPane key={roomId} roomId={roomId} /> : <NoRoomOpen />}
      </div>
    </>
  );
}

function NoRoomOpen(): ReactNode {
  const t = useT();
  return (
    <EmptyState
      icon={MessagesSquare}
      title={t("Pick a chat")}
      description={t("Or start one with a person, or join a room.")}
    >
      <PageTitle>{t("Chats")}</PageTitle>
      <ButtonLink href="/people" variant="secondary" icon={UsersRound}>
        {t("Find people")}
      </ButtonLink>
      <ButtonLink href="/rooms" variant="secondary" icon={Hash}>
        {t("Browse rooms")}
      </ButtonLink>
    </EmptyState>
  );
}

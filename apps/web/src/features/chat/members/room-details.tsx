import { MultiProvider } from "@repo/provider";
import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { useBackCloses } from "#ui/use-back-closes.ts";
import { Room } from "../room/room.ts";
import { RoomAvatar } from "../room-avatar.tsx";
import { describeOccupancy } from "../room-title.ts";
import { InviteButton } from "./invite-button.tsx";
import { MemberList } from "./member-list.tsx";
import { MembersStore } from "./members-store.ts";
import { RoomActions } from "./room-actions.tsx";
import { RoomInvites } from "./room-invites.tsx";
import { RoomInvitesStore } from "./room-invites-store.ts";

const providers = [MembersStore.Provider, RoomInvitesStore.Provider];

/** Beside the conversation on a wide screen, and over it on a narrow one. */
export function RoomDetails({ onClose }: { onClose(): void }): ReactNode {
  const t = useT();
  const room = Room.useWatch();
  const closeButton = useRef<HTMLButtonElement>(null);
  useBackCloses(onClose);

  useEffect(() => {
    const opener = document.activeElement;
    closeButton.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <MultiProvider providers={providers}>
      <section
        aria-label={t("Room details")}
        className="flex shrink-0 flex-col bg-panel max-xl:absolute max-xl:inset-0 xl:w-80 xl:border-s"
      >
        <header className="flex h-16 shrink-0 items-center justify-between border-b pe-3 ps-5">
          <h2 className="font-semibold text-[15px]">{t("Room details")}</h2>
          <IconButton ref={closeButton} label={t("Close details")} icon={X} onClick={onClose} />
        </header>
        <div className="relative flex flex-1 flex-col overflow-y-auto p-3">
          <div className="wrap-anywhere flex flex-col items-center gap-1 p-3 text-center">
            <RoomAvatar room={room} size="large" />
            <p dir="auto" className="mt-2 font-semibold text-base">
              {room.name}
            </p>
            <p dir="auto" className="text-muted">
              {room.description}
            </p>
          </div>
          <div className="mt-2 flex items-center justify-between gap-2 p-2">
            <h3 className="font-medium text-[13px] text-muted">{describeOccupancy(room)}</h3>
            <InviteButton />
          </div>
          <MemberList />
          <RoomInvites />
        </div>
        <RoomActions />
      </section>
    </MultiProvider>
  );
}

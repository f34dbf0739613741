import type { ChatRoom } from "@repo/models";
import { clsx } from "clsx";
import { LogOut, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Translate, useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { ChatStore } from "../chat-store.ts";
import { Room } from "../room/room.ts";
import { RoomFormDialog } from "../room-form-dialog.tsx";
import { roomTitle } from "../room-title.ts";

const look = { variant: "ghost", className: "justify-start" } as const;

export function RoomActions(): ReactNode {
  const t = useT();
  const room = Room.useWatch();
  const myId = useMyId();
  const title = roomTitle(room, myId);
  const isOwner = myId === room.creatorUserId;
  const { leaveRoom, closeRoom } = ChatStore.useRead();
  const [dialog, setDialog] = useState<"edit" | "leave" | "delete">();
  const onClose = (): void => setDialog(undefined);

  return (
    <div className="flex flex-col border-t p-2">
      {isOwner && (
        <Button {...look} icon={Pencil} onClick={() => setDialog("edit")}>
          {t("Edit room")}
        </Button>
      )}
      <Button
        {...look}
        icon={LogOut}
        className={clsx(look.className, "rtl:[&_svg]:-scale-x-100")}
        onClick={() => setDialog("leave")}
      >
        {t("Leave room")}
      </Button>
      {isOwner && (
        <Button {...look} icon={Trash2} onClick={() => setDialog("delete")}>
          {t("Delete room")}
        </Button>
      )}

      {dialog === "edit" && <RoomFormDialog room={room} onClose={onClose} />}
      {dialog === "leave" && (
        <ConfirmDialog
          title={t("Leave {room}?", { room: title })}
          description={describeLeaving(t, room, isOwner)}
          confirmLabel={t("Leave")}
          onConfirm={() => leaveRoom(room.id)}
          onClose={onClose}
        />
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          title={t("Delete {room}?", { room: title })}
          description={t("Its messages and files are erased for everyone. This cannot be undone.")}
          confirmLabel={t("Delete room")}
          onConfirm={() => closeRoom(room.id)}
          onClose={onClose}
        />
      )}
    </div>
  );
}

function describeLeaving(t: Translate, room: ChatRoom, isOwner: boolean): string {
  if (room.participantCount === 1)
    return t("You are its last member, so it is deleted, with its messages and files.");
  const wayBack = room.isPrivate
    ? t("You will need an invite to come back.")
    : t("You can join again from Rooms.");
  return isOwner ? `${t("The longest-standing member becomes its owner.")} ${wayBack}` : wayBack;
}

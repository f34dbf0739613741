import type { ChatRoom } from "@repo/models";
import { LogOut, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { ChatStore } from "../chat-store.ts";
import { Room } from "../room/room.ts";
import { RoomFormDialog } from "../room-form-dialog.tsx";

const look = { variant: "ghost", className: "justify-start" } as const;

export function RoomActions(): ReactNode {
  const room = Room.useWatch();
  const isOwner = useMyId() === room.creatorUserId;
  const { leaveRoom, closeRoom } = ChatStore.useRead();
  const [dialog, setDialog] = useState<"edit" | "leave" | "delete">();
  const onClose = (): void => setDialog(undefined);

  return (
    <div className="flex flex-col border-t p-2">
      {isOwner && (
        <Button {...look} icon={Pencil} onClick={() => setDialog("edit")}>
          Edit room
        </Button>
      )}
      <Button {...look} icon={LogOut} onClick={() => setDialog("leave")}>
        Leave room
      </Button>
      {isOwner && (
        <Button {...look} icon={Trash2} onClick={() => setDialog("delete")}>
          Delete room
        </Button>
      )}

      {dialog === "edit" && <RoomFormDialog room={room} onClose={onClose} />}
      {dialog === "leave" && (
        <ConfirmDialog
          title={`Leave ${room.name}?`}
          description={describeLeaving(room, isOwner)}
          confirmLabel="Leave"
          onConfirm={() => leaveRoom(room.id)}
          onClose={onClose}
        />
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          title={`Delete ${room.name}?`}
          description="Its messages and files are erased for everyone. This cannot be undone."
          confirmLabel="Delete room"
          onConfirm={() => closeRoom(room.id)}
          onClose={onClose}
        />
      )}
    </div>
  );
}

function describeLeaving(room: ChatRoom, isOwner: boolean): string {
  if (room.participantCount === 1)
    return "You are its last member, so it is deleted, with its messages and files.";
  const wayBack = room.isPrivate ? "You will need an invite to come back." : "You can join again from Rooms.";
  return isOwner ? `The longest-standing member becomes its owner. ${wayBack}` : wayBack;
}

import type { ChatRoom, ChatRoomSummary } from "@repo/models";
import { Hash, Lock, UserRoundX } from "lucide-react";
import type { ReactNode } from "react";
import { Avatar, type AvatarSize } from "#ui/avatar.tsx";
import { useMyId } from "../auth/me-store.ts";
import { UserAvatar } from "../people/index.ts";
import { peerOf } from "./room-title.ts";

export function RoomAvatar({
  room,
  size,
}: {
  room: ChatRoom | ChatRoomSummary;
  size?: AvatarSize;
}): ReactNode {
  const myId = useMyId();
  const peer = "participants" in room && peerOf(room, myId);
  if (peer) return <UserAvatar user={peer} size={size} />;

  const groupIcon = room.isPrivate ? <Lock /> : <Hash />;
  return (
    <Avatar
      of={{ id: room.id, name: "" }}
      size={size}
      icon={room.kind === "group" ? groupIcon : <UserRoundX />}
    />
  );
}

import { Id, type LobbyRoom } from "@repo/models";
import { definePromise } from "@repo/provider";
import { DoorClosed } from "lucide-react";
import type { ReactNode } from "react";
import { ApiClient, hasCode, useT } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState, ErrorState, Spinner } from "#ui/states.tsx";
import { ChatStore } from "../chat-store.ts";
import { RoomCard } from "../lobby/room-card.tsx";

const LinkedRoom = definePromise<LobbyRoom, string>("LinkedRoom", ({ read }, id) => {
  const { api } = read(ApiClient);
  return (signal) => api.getLobbyRoom({ id }, { signal });
});

/** A room that I am not in, as the lobby shows it, if there is such a room. */
export function OtherRoom({ roomId }: { roomId: string }): ReactNode {
  if (!Id.safeParse(roomId).success) return <NoSuchRoom />;
  return (
    <LinkedRoom.Provider input={roomId}>
      <FromOutside />
    </LinkedRoom.Provider>
  );
}

function FromOutside(): ReactNode {
  const t = useT();
  const { status, data: room, error, retry } = LinkedRoom.useWatch();
  if (status === "loading") return <Spinner />;
  if (hasCode(error, "NOT_FOUND")) return <NoSuchRoom />;
  if (!room) return <ErrorState title={t("This room did not load")} error={error} onRetry={retry} />;

  return (
    <div className="m-auto flex w-full max-w-sm flex-col gap-4 p-4">
      <p className="text-center text-muted">
        <Standing room={room} />
      </p>
      <ul>
        <RoomCard room={room} />
      </ul>
      <ButtonLink href="/rooms" variant="ghost">
        {t("Browse rooms")}
      </ButtonLink>
    </div>
  );
}

function Standing({ room }: { room: LobbyRoom }): ReactNode {
  const t = useT();
  const invite = ChatStore.useSelect(({ invites }) =>
    invites.items.find(({ chatRoom }) => chatRoom.id === room.id),
  );
  if (invite)
    return t.rich("{inviter} invited you to this room.", { inviter: <bdi>{invite.inviter.name}</bdi> });
  return room.needsInvite
    ? t("You are not in this room. Ask one of its members for an invite.")
    : t("You are not in this room.");
}

function NoSuchRoom(): ReactNode {
  const t = useT();
  return (
    <EmptyState
      icon={DoorClosed}
      title={t("There is no such room")}
      description={t("It may have been deleted, or be a chat between two others.")}
    >
      <ButtonLink href="/rooms">{t("Browse rooms")}</ButtonLink>
    </EmptyState>
  );
}

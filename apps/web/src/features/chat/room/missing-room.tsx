import { Id, type LobbyRoom } from "@repo/models";
import { definePromise } from "@repo/provider";
import { DoorClosed } from "lucide-react";
import type { ReactNode } from "react";
import { ApiClient, hasCode } from "#kit";
import { ButtonLink } from "#ui/button.tsx";
import { PageTitle } from "#ui/page-title.tsx";
import { EmptyState, ErrorState, Spinner } from "#ui/states.tsx";
import { ChatStore } from "../chat-store.ts";
import { RoomCard } from "../lazy-parts.ts";

const LinkedRoom = definePromise<LobbyRoom, string>("LinkedRoom", ({ read }, id) => {
  const { api } = read(ApiClient);
  return (signal) => api.getLobbyRoom({ id }, { signal });
});

/** For a link to a room that is not among mine, or not yet. */
export function MissingRoom({ roomId }: { roomId: string }): ReactNode {
  const { rooms, refresh } = ChatStore.useWatch();

  return (
    <LinkedRoom.Provider input={roomId}>
      <PageTitle>Chats</PageTitle>
      {rooms.status === "loading" && <Spinner />}
      {rooms.status === "failed" && (
        <ErrorState title="This chat did not load" error={rooms.error} onRetry={refresh} />
      )}
      {rooms.status === "ready" && (Id.safeParse(roomId).success ? <FromOutside /> : <NoSuchRoom />)}
    </LinkedRoom.Provider>
  );
}

function FromOutside(): ReactNode {
  const { status, data: room, error, retry } = LinkedRoom.useWatch();
  if (status === "loading") return <Spinner />;
  if (hasCode(error, "NOT_FOUND")) return <NoSuchRoom />;
  if (!room) return <ErrorState title="This room did not load" error={error} onRetry={retry} />;

  return (
    <div className="m-auto flex w-full max-w-sm flex-col gap-4 p-4">
      <p className="text-center text-muted">You are not in this room.</p>
      <ul>
        <RoomCard room={room} />
      </ul>
      <ButtonLink href="/rooms" variant="ghost">
        Browse rooms
      </ButtonLink>
    </div>
  );
}

function NoSuchRoom(): ReactNode {
  return (
    <EmptyState
      icon={DoorClosed}
      title="There is no such room"
      description="It may have been deleted, or be a chat between two others."
    >
      <ButtonLink href="/rooms">Browse rooms</ButtonLink>
    </EmptyState>
  );
}

import type { ReactNode } from "react";
import { useT } from "#kit";
import { PageTitle } from "#ui/page-title.tsx";
import { ErrorState, Spinner } from "#ui/states.tsx";
import { ChatStore } from "../chat-store.ts";
import { OtherRoom } from "../lazy-parts.ts";

/** For a link to a room that is not among mine, or not yet. */
export function MissingRoom({ roomId }: { roomId: string }): ReactNode {
  const t = useT();
  const { rooms, refresh } = ChatStore.useWatch();

  return (
    <>
      <PageTitle>{t("Chats")}</PageTitle>
      {rooms.status === "loading" && <Spinner />}
      {rooms.status === "failed" && (
        <ErrorState title={t("This chat did not load")} error={rooms.error} onRetry={refresh} />
      )}
      {rooms.status === "ready" && <OtherRoom roomId={roomId} />}
    </>
  );
}

import type { ReactNode } from "react";
import { useT } from "#kit";
import { Room, useRoomId } from "../room/room.ts";
import { DraftsStore } from "./drafts-store.ts";
import { EditBox } from "./edit-box.tsx";
import { NewMessageBox } from "./new-message-box.tsx";

export function Composer(): ReactNode {
  const t = useT();
  const isAbandoned = Room.useSelect((room) => room.kind === "direct" && room.participantCount < 2);
  const roomId = useRoomId();
  const edit = DraftsStore.useSelect(({ edits }) => edits[roomId]);

  function box(): ReactNode {
    if (edit) return <EditBox {...edit} />;
    if (!isAbandoned) return <NewMessageBox />;
    return (
      <p className="rounded-2xl bg-subtle p-3.5 text-center text-muted">
        {t("This account was deleted, so you cannot write to it.")}
      </p>
    );
  }

  return <div className="flex min-h-0 flex-col px-3 pb-3 md:px-5 md:pb-5">{box()}</div>;
}

import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { UploadsStore } from "../attachments/uploads-store.ts";
import { ChatStore, findRoom } from "../chat-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";

/** What I wrote in a room that I have since lost, and that no timeline can show. */
export function StrandedList(): ReactNode {
  const t = useT();
  const chat = ChatStore.useWatch();
  const { outbox, outboxEntries, rooms } = chat;
  const { setDraft } = DraftsStore.useRead();
  const isLost = (roomId: string): boolean => rooms.status === "ready" && !findRoom(chat, roomId);
  const entries = outboxEntries.filter(({ chatRoomId, failure }) => failure && isLost(chatRoomId));
  const drafts = DraftsStore.useSelect(({ drafts }) =>
    Object.fromEntries(Object.entries(drafts).filter(([roomId, text]) => text.trim() && isLost(roomId))),
  );
  const { discard } = UploadsStore.useRead();
  const files = UploadsStore.useSelect(({ picked }) => picked.filter(({ chatRoomId }) => isLost(chatRoomId)));
  if (entries.length + Object.keys(drafts).length + files.length === 0) return null;

  return (
    <ul aria-label={t("Not sent")} className="mx-1 mb-2 space-y-2">
      {entries.map(({ clientId, content, attachments, uploads }) => (
        <Stranded
          key={clientId}
          text={[content, ...[...attachments, ...uploads].map(({ name }) => name)].filter(Boolean).join("\n")}
          onDiscard={() => outbox.discard(clientId)}
        />
      ))}
      {Object.entries(drafts).map(([roomId, text]) => (
        <Stranded key={roomId} text={text} onDiscard={() => setDraft(roomId, "")} />
      ))}
      {files.map(({ id, name }) => (
        <Stranded key={id} text={name} onDiscard={() => discard(id)} />
      ))}
    </ul>
  );
}

function Stranded({ text, onDiscard }: { text: string; onDiscard(): void }): ReactNode {
  const t = useT();
  return (
    <li className="grid grid-cols-2 gap-2 rounded-2xl border border-danger/30 bg-surface p-3 shadow-xs">
      <p className="col-span-2 font-medium text-[13px] text-danger-ink">
        {t("Not sent: you are no longer in that room")}
      </p>
      <p dir="auto" className="wrap-anywhere col-span-2 line-clamp-6 whitespace-pre-wrap">
        {text}
      </p>
      <Button variant="secondary" size="small" onClick={onDiscard}>
        {t("Discard")}
      </Button>
      <CopyButton size="small" text={text}>
        {t("Copy")}
      </CopyButton>
    </li>
  );
}

import type { OutboxEntry } from "@repo/client/chat";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { ChatStore } from "../chat-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";
import { TimelineStore } from "../timeline/timeline-store.ts";
import { UploadChip } from "./upload-chip.tsx";
import { UploadsStore } from "./uploads-store.ts";

/** The files of a message in the outbox. */
export function WaitingFiles({ entry }: { entry: OutboxEntry }): ReactNode {
  const t = useT();
  const { chatRoomId, clientId, content, replyToId } = entry;
  const { outbox } = ChatStore.useRead();
  const { putBack } = DraftsStore.useRead();
  const { add } = UploadsStore.useRead();
  const uploads = UploadsStore.useSelect((state) =>
    entry.uploads.map((file) => state.uploads.find(({ id }) => id === file.id)),
  );
  const replyTo = TimelineStore.useSelect(({ quoted }) => quoted.get(replyToId ?? ""));

  // With a file cancelled, it is no longer the message that was sent. So the rest returns to the composer.
  function cancel(id: string): void {
    const others = uploads.flatMap((other) =>
      other && other.id !== id ? new File([other.content], other.name, { type: other.type }) : [],
    );
    outbox.discard(clientId);
    putBack(chatRoomId, content, replyTo);
    add(chatRoomId, others);
  }

  return (
    <ul aria-label={t("Files on their way")} className="w-72 max-w-full space-y-1">
      {entry.uploads.map(({ id, name }, index) => (
        <UploadChip key={id} name={name} upload={uploads[index]}>
          {!uploads[index]?.isDone && (
            <IconButton
              label={t("Cancel {file}", { file: name })}
              icon={X}
              size="small"
              onClick={() => cancel(id)}
            />
          )}
        </UploadChip>
      ))}
    </ul>
  );
}

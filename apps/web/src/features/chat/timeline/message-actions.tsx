import type { OutboxEntry } from "@repo/client/chat";
import type { Message } from "@repo/models";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../../../ui/button.tsx";
import { ConfirmDialog } from "../../../ui/confirm-dialog.tsx";
import { ChatStore } from "../chat-store.ts";
import { TimelineStore } from "./timeline-store.ts";

export function MessageActions({ message }: { message: Message }): ReactNode {
  const { deleteMessage } = ChatStore.useRead();
  const { setEditing } = TimelineStore.useRead();
  const [isDeleting, setIsDeleting] = useState(false);

  return (
    <>
      <div className="-mr-1 flex self-center opacity-0 group-focus-within:opacity-100 group-hover:opacity-100">
        <IconButton label="Edit" icon={Pencil} size="small" onClick={() => setEditing(message)} />
        <IconButton label="Delete" icon={Trash2} size="small" onClick={() => setIsDeleting(true)} />
      </div>
      {isDeleting && (
        <ConfirmDialog
          title="Delete this message?"
          description="Its text and files are erased for everyone."
          confirmLabel="Delete"
          onConfirm={() => deleteMessage(message.id)}
          onClose={() => setIsDeleting(false)}
        />
      )}
    </>
  );
}

export function FailedActions({ entry }: { entry: OutboxEntry }): ReactNode {
  const { outbox } = ChatStore.useRead();

  return (
    <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1 pb-1">
      <p role="alert" className="text-right text-[13px] text-danger-ink">
        Not sent: {entry.failure}
      </p>
      <Button variant="secondary" size="small" onClick={() => outbox.retry(entry.clientId)}>
        Retry
      </Button>
      <Button variant="secondary" size="small" onClick={() => outbox.discard(entry.clientId)}>
        Discard
      </Button>
    </div>
  );
}

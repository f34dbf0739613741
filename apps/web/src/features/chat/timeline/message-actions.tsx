import type { OutboxEntry } from "@repo/client/chat";
import type { Message } from "@repo/models";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../../ui/button.tsx";
import { ChatStore } from "../chat-store.ts";
import { TimelineStore } from "./timeline-store.ts";

export function MessageActions({ message }: { message: Message }): ReactNode {
  const { begin } = TimelineStore.useRead();

  return (
    <div className="-mr-1 flex self-center opacity-0 group-focus-within:opacity-100 group-hover:opacity-100">
      <IconButton label="Edit" icon={Pencil} size="small" onClick={() => begin({ type: "edit", message })} />
      <IconButton
        label="Delete"
        icon={Trash2}
        size="small"
        onClick={() => begin({ type: "delete", message })}
      />
    </div>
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

import type { OutboxEntry } from "@repo/client/chat";
import type { ReactNode } from "react";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { ChatStore } from "../chat-store.ts";

export function FailedActions({ entry }: { entry: OutboxEntry }): ReactNode {
  const { outbox } = ChatStore.useRead();

  return (
    <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1 pb-1">
      <p role="alert" className="text-end text-[13px] text-danger-ink">
        Not sent: {entry.failure}
      </p>
      <Button variant="secondary" size="small" onClick={() => outbox.retry(entry.clientId)}>
        Retry
      </Button>
      {entry.content && (
        <CopyButton size="small" text={entry.content}>
          Copy
        </CopyButton>
      )}
      <Button variant="secondary" size="small" onClick={() => outbox.discard(entry.clientId)}>
        Discard
      </Button>
    </div>
  );
}

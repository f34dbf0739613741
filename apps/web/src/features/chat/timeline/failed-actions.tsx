import type { OutboxEntry } from "@repo/client/chat";
import type { ReactNode } from "react";
import { type Translate, useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { CopyButton } from "#ui/copy-button.tsx";
import { describeRefusal } from "#ui/describe-error.ts";
import { ChatStore } from "../chat-store.ts";

export function FailedActions({ entry }: { entry: OutboxEntry }): ReactNode {
  const t = useT();
  const { outbox } = ChatStore.useRead();

  return (
    <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1 pb-1">
      <p role="alert" className="text-end text-[13px] text-danger-ink">
        {describeFailure(t, entry)}
      </p>
      <div className="flex flex-wrap justify-end gap-x-2 gap-y-1">
        <Button variant="secondary" size="small" onClick={() => outbox.retry(entry.clientId)}>
          {t("Retry")}
        </Button>
        {entry.content && (
          <CopyButton size="small" text={entry.content}>
            {t("Copy")}
          </CopyButton>
        )}
        <Button variant="secondary" size="small" onClick={() => outbox.discard(entry.clientId)}>
          {t("Discard")}
        </Button>
      </div>
    </div>
  );
}

function describeFailure(t: Translate, { failure, failedFile, translations }: OutboxEntry): string {
  const reason = describeRefusal({ message: failedFile?.refusal ?? failure ?? "", translations });
  if (!failedFile) return t("Not sent: {reason}", { reason });
  return failedFile.refusal === null
    ? t("Not sent: {file} is no longer on this device. Attach it again.", { file: failedFile.name })
    : t("Not sent: {file}: {reason}", { file: failedFile.name, reason });
}

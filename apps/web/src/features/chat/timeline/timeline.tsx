import { Hand } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { ConfirmDialog } from "#ui/confirm-dialog.tsx";
import { EmptyState, ErrorState, Skeleton } from "#ui/states.tsx";
import { ChatStore } from "../chat-store.ts";
import { EmojiDialog, Lightbox } from "../lazy-parts.ts";
import { ActionsDialog } from "./message-actions.tsx";
import { MessageList } from "./message-list.tsx";
import { TimelineStore } from "./timeline-store.ts";

export function Timeline(): ReactNode {
  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <Content />
      <ActivityDialog />
    </div>
  );
}

function Content(): ReactNode {
  const t = useT();
  const { retry } = TimelineStore.useRead();
  const status = TimelineStore.useSelect((timeline) => timeline.status);
  const error = TimelineStore.useSelect((timeline) => timeline.error);
  const hasMessages = TimelineStore.useSelect((timeline) => timeline.messages.length > 0);
  const hasUnsent = TimelineStore.useSelect((timeline) => timeline.unsent.length > 0);

  if (hasMessages) return <MessageList />;
  // What was written offline is shown alone, and the list starts afresh when history arrives.
  if (hasUnsent) {
    return (
      <>
        {status === "failed" && (
          <div className="flex flex-col items-center gap-2 p-3 text-center text-[13px] text-muted">
            <p role="status">
              {t("Earlier messages did not load. Yours are sent once the connection is back.")}
            </p>
            <Button variant="secondary" size="small" onClick={retry}>
              {t("Try again")}
            </Button>
          </div>
        )}
        <MessageList key="unsent" />
      </>
    );
  }
  if (status === "loading")
    return <Skeleton count={4} className="mt-auto max-w-lg overflow-hidden px-2 md:px-3" />;
  if (status === "failed")
    return <ErrorState title={t("The messages did not load")} error={error} onRetry={retry} />;
  return (
    <EmptyState icon={Hand} title={t("No messages yet")} description={t("Say hello to get things going.")} />
  );
}

function ActivityDialog(): ReactNode {
  const t = useT();
  const activity = TimelineStore.useSelect((timeline) => timeline.activity);
  const { finish } = TimelineStore.useRead();
  const { deleteMessage } = ChatStore.useRead();

  if (activity?.type === "enlarge") return <Lightbox attachment={activity.attachment} onClose={finish} />;
  if (activity?.type === "choose") return <ActionsDialog message={activity.message} onClose={finish} />;
  if (activity?.type === "react") return <EmojiDialog message={activity.message} onClose={finish} />;
  if (activity?.type !== "delete") return null;
  return (
    <ConfirmDialog
      title={t("Delete this message?")}
      description={t("Its text and files are erased for everyone.")}
      confirmLabel={t("Delete")}
      onConfirm={() => deleteMessage(activity.message.id)}
      onClose={finish}
    />
  );
}

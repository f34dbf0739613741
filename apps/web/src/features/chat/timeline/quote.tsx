import type { Message } from "@repo/models";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { useMyId } from "../../auth/me-store.ts";
import { useProfile } from "../../people/profiles-store.ts";
import { previewOf } from "../preview.ts";
import { MessageText } from "../text/message-text.tsx";
import { TimelineStore } from "./timeline-store.ts";

// One line, loaded or not, so that the timeline does not move.
const quoteClass =
  "flex h-7 max-w-full items-center gap-1.5 rounded-lg border-accent border-s-3 bg-panel px-2 text-[13px] text-muted";

/** The message that a reply answers, as it is now. */
export function Quote({ messageId }: { messageId: string }): ReactNode {
  const t = useT();
  const message = TimelineStore.useSelect(({ quoted }) => quoted.get(messageId));
  return message ? (
    <QuoteButton message={message} />
  ) : (
    <p className={quoteClass}>{t("An earlier message")}</p>
  );
}

function QuoteButton({ message }: { message: Message }): ReactNode {
  const t = useT();
  const { jumpTo } = TimelineStore.useRead();
  const sender = useProfile(message.senderUserId);
  const isMine = useMyId() === sender.id;

  return (
    <button type="button" onClick={() => jumpTo(message.seq)} className={clsx(quoteClass, "hover:bg-subtle")}>
      <span className="sr-only">
        {isMine ? t("In reply to You") : t("In reply to {name}", { name: sender.name })}
      </span>
      <bdi aria-hidden className="max-w-32 shrink-0 truncate font-medium text-ink">
        {isMine ? t("You") : sender.name}
      </bdi>{" "}
      <bdi className={clsx("truncate", message.deletedAt && "italic")}>
        <MessageText isPlain text={previewOf(message)} />
      </bdi>
    </button>
  );
}

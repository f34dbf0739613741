import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import { useT } from "#kit";
import { Avatar } from "#ui/avatar.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { useProfile } from "../../people/profiles-store.ts";
import { AttachmentView } from "../attachments/attachment-view.tsx";
import { WaitingFiles } from "../attachments/waiting-files.tsx";
import { formatDay, TodayStore } from "../dates.ts";
import { Reactions } from "../reactions/reactions.tsx";
import { Room } from "../room/room.ts";
import { Bubble } from "./bubble.tsx";
import { FailedActions } from "./failed-actions.tsx";
import { MessageActions } from "./message-actions.tsx";
import { Quote } from "./quote.tsx";
import { isStored, keyOf, type Row, senderOf } from "./rows.ts";
import { TimelineStore } from "./timeline-store.ts";
import { useLongPress } from "./use-long-press.ts";

type Props = {
  row: Row;
  startsDay: boolean;
  startsGroup: boolean;
  isFirstUnread: boolean;
  isLinked: boolean;
};

export const MessageRow = memo(function MessageRow({
  row,
  startsDay,
  startsGroup,
  isFirstUnread,
  isLinked,
}: Props): ReactNode {
  const t = useT();
  const myId = useMyId();
  const sender = useProfile(senderOf(row, myId));
  const isMine = sender.id === myId;
  const showsName = Room.useSelect((room) => room.kind === "group") && startsGroup && !isMine;
  const { begin } = TimelineStore.useRead();
  const isDeleted = isStored(row) && row.deletedAt !== null;
  const message = isStored(row) && !isDeleted ? row : undefined;
  const longPress = useLongPress(message && (() => begin({ type: "choose", message })));

  return (
    <div className={clsx(startsGroup && "pt-2.5")}>
      {startsDay && <DayLine time={row.createdAt} />}
      {isFirstUnread && <Line className="text-danger-ink">{t("New messages")}</Line>}
      <article
        tabIndex={-1}
        data-key={keyOf(row, myId)}
        {...longPress}
        aria-label={isMine ? t("You") : sender.name}
        aria-current={isLinked || undefined}
        className={clsx(
          "group flex gap-2.5 px-3 py-0.5 -outline-offset-2 md:px-5",
          // The list ignores the pointer for a moment after each scroll, which a new message causes too.
          "pointer-events-auto",
          // A long press would select the text too. Its dialog offers a copy instead.
          message && "pointer-coarse:select-none",
          isMine && "flex-row-reverse",
          isLinked && "bg-warning-soft",
        )}
      >
        {!isMine && (
          <div className={clsx("flex w-8 shrink-0 items-start", showsName && "pt-5.5")}>
            {startsGroup && <Avatar of={sender} size="small" />}
          </div>
        )}
        <div
          className={clsx(
            "flex min-w-0 max-w-[min(80%,36rem)] flex-col gap-1",
            isMine ? "items-end" : "items-start",
          )}
        >
          {showsName && (
            <bdi className="h-4.5 max-w-full truncate px-1 font-medium text-muted text-xs">{sender.name}</bdi>
          )}
          {row.replyToId && !isDeleted && <Quote messageId={row.replyToId} />}
          {row.attachments.map((attachment) => (
            <AttachmentView key={attachment.id} attachment={attachment} />
          ))}
          {!isStored(row) && row.uploads.length > 0 && <WaitingFiles entry={row} />}
          <Bubble row={row} isMine={isMine} />
          {message && message.reactions.length > 0 && <Reactions message={message} />}
          {!isStored(row) && row.failure && <FailedActions entry={row} />}
        </div>
        {message && <MessageActions message={message} />}
      </article>
    </div>
  );
});

function DayLine({ time }: { time: string }): ReactNode {
  return <Line className="text-muted">{formatDay(time, TodayStore.useWatch())}</Line>;
}

function Line({ className, children }: { className: string; children: string }): ReactNode {
  return (
    <h3
      className={clsx(
        "flex items-center gap-3 px-3 pt-1 pb-3 font-medium text-xs before:h-px before:flex-1 before:bg-current/20 after:h-px after:flex-1 after:bg-current/20 md:px-5",
        className,
      )}
    >
      {children}
    </h3>
  );
}

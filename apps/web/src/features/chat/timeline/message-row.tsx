import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import { Avatar } from "../../../ui/avatar.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { useProfile } from "../../people/profiles-store.ts";
import { AttachmentView } from "../attachments/attachment-view.tsx";
import { formatDay, TodayStore } from "../dates.ts";
import { Room } from "../room/room.ts";
import { Bubble } from "./bubble.tsx";
import { FailedActions, MessageActions } from "./message-actions.tsx";
import { isStored, type Row, senderOf } from "./rows.ts";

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
  const myId = useMyId();
  const sender = useProfile(senderOf(row, myId));
  const isMine = sender.id === myId;
  const showsName = Room.useSelect((room) => room.kind === "group") && startsGroup && !isMine;

  return (
    <div className={clsx(startsGroup && "pt-2.5")}>
      {startsDay && <DayLine time={row.createdAt} />}
      {isFirstUnread && <Line className="text-danger-ink">New messages</Line>}
      {/* Focusable by a tap, which is how a touch screen reveals the actions. */}
      <article
        tabIndex={-1}
        aria-label={isMine ? "You" : sender.name}
        aria-current={isLinked || undefined}
        className={clsx(
          "group flex gap-2.5 px-3 py-0.5 outline-none md:px-5",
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
          {row.attachments.map((attachment) => (
            <AttachmentView key={attachment.id} attachment={attachment} />
          ))}
          <Bubble row={row} isMine={isMine} />
          {!isStored(row) && row.failure && <FailedActions entry={row} />}
        </div>
        {isMine && isStored(row) && !row.deletedAt && <MessageActions message={row} />}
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

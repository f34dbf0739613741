import { clsx } from "clsx";
import { Check, CheckCheck, CircleAlert, Clock } from "lucide-react";
import type { ReactNode } from "react";
import { msg, useT } from "#kit";
import { formatClock, formatFull } from "../dates.ts";
import { Room } from "../room/room.ts";
import { FoldedText } from "./folded-text.tsx";
import { isStored, type Row } from "./rows.ts";

export function Bubble({ row, isMine }: { row: Row; isMine: boolean }): ReactNode {
  const t = useT();
  if (isStored(row) && row.deletedAt) {
    return (
      <p className="rounded-2xl border border-dashed px-3.5 py-1.5 text-muted italic">
        {t("Message deleted")}
      </p>
    );
  }
  if (!row.content) return <Stamp row={row} isMine={isMine} className="px-1 pb-1 text-muted" />;

  return (
    <div
      className={clsx(
        "flex max-w-full flex-wrap items-end justify-end gap-x-2.5 rounded-2xl px-3.5 py-2",
        isMine ? "bg-accent text-white" : "bg-subtle",
      )}
    >
      <FoldedText text={row.content} />
      <Stamp row={row} isMine={isMine} className={isMine ? "text-white/90" : "text-muted"} />
    </div>
  );
}

function Stamp({ row, isMine, className }: { row: Row; isMine: boolean; className: string }): ReactNode {
  const t = useT();
  return (
    <p
      className={clsx(
        "flex select-none items-center gap-1 whitespace-nowrap text-[11px] leading-4",
        className,
      )}
    >
      {isStored(row) && row.editedAt && <span>{t("edited")}</span>}
      <time dateTime={row.createdAt} title={formatFull(row.createdAt)}>
        {formatClock(row.createdAt)}
      </time>
      {isMine && <DeliveryMark row={row} />}
    </p>
  );
}

const marks = {
  sending: { label: msg("Sending"), Icon: Clock },
  failed: { label: msg("Not sent"), Icon: CircleAlert },
  sent: { label: msg("Sent"), Icon: Check },
  seen: { label: msg("Seen"), Icon: CheckCheck },
};

function DeliveryMark({ row }: { row: Row }): ReactNode {
  const t = useT();
  const state = Room.useSelect(({ peerLastReadSeq }) => {
    if (!isStored(row)) return row.failure ? "failed" : "sending";
    return row.seq <= (peerLastReadSeq ?? 0) ? "seen" : "sent";
  });
  const { label, Icon } = marks[state];

  return (
    <span role="img" aria-label={t(label)} title={t(label)}>
      <Icon className="size-3.5" />
    </span>
  );
}

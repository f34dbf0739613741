import { ArrowDown } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { Virtualizer } from "virtua";
import { useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { Spinner } from "#ui/states.tsx";
import { useMyId } from "../../auth/me-store.ts";
import { Room } from "../room/room.ts";
import { UnreadCount } from "../unread-count.tsx";
import { MessageRow } from "./message-row.tsx";
import { isStored, keyOf, placeOf, type Row } from "./rows.ts";
import { TimelineStore } from "./timeline-store.ts";
import { usePaging } from "./use-paging.ts";
import { useRowFocus } from "./use-row-focus.ts";
import { topHeight, useScrolling } from "./use-scrolling.ts";

/** Only the rows near the viewport are in the DOM. */
export function MessageList(): ReactNode {
  const t = useT();
  const myId = useMyId();
  const { messages, unsent, hasOlder, readSeq, linkedSeq, jumpToLatest } = TimelineStore.useWatch();
  const rows = useMemo<Row[]>(() => [...messages, ...unsent], [messages, unsent]);
  const firstUnread =
    readSeq === undefined
      ? undefined
      : messages.find(({ seq, senderUserId }) => seq > readSeq && senderUserId !== myId);

  const paging = usePaging();
  const { viewport, listProps, isAtLatest, onClick } = useScrolling(rows, paging.onNearEnd);
  const rowKeys = useMemo(() => rows.map((row) => keyOf(row, myId)), [rows, myId]);
  const { viewportProps, keepMounted } = useRowFocus(viewport, rowKeys);

  function renderRow(row: Row, index: number): ReactElement {
    const { startsDay, startsGroup } = placeOf(row, rows[index - 1], myId);
    return (
      <MessageRow
        key={rowKeys[index]}
        row={row}
        startsDay={startsDay}
        startsGroup={startsGroup || row === firstUnread}
        isFirstUnread={row === firstUnread}
        isLinked={isStored(row) && row.seq === linkedSeq}
      />
    );
  }

  return (
    <>
      <section
        ref={viewport}
        aria-label={t("Messages")}
        aria-description={t("The up and down arrows move between messages.")}
        onClickCapture={onClick}
        {...viewportProps}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
        className="flex flex-1 flex-col overflow-y-auto overscroll-contain -outline-offset-2 [overflow-anchor:none]"
      >
        <div style={{ height: topHeight }} className="mt-auto flex shrink-0">
          {hasOlder && !paging.hasFailed && <Spinner />}
        </div>
        <Virtualizer
          data={rows}
          startMargin={topHeight}
          bufferSize={400}
          keepMounted={keepMounted}
          {...listProps}
        >
          {renderRow}
        </Virtualizer>
      </section>

      <div className="pointer-events-none absolute inset-x-0 bottom-2 flex flex-col items-center gap-2 *:pointer-events-auto *:animate-appear *:shadow-lg">
        {paging.hasFailed && messages.length > 0 && (
          <Button variant="secondary" size="small" onClick={paging.retry}>
            {t("More messages did not load. Try again")}
          </Button>
        )}
        {!isAtLatest && (
          <Button variant="secondary" size="small" icon={ArrowDown} onClick={jumpToLatest}>
            {t("Jump to latest")}
            <Room.Consumer>{(room) => <UnreadCount count={room.unreadCount} />}</Room.Consumer>
          </Button>
        )}
      </div>
    </>
  );
}

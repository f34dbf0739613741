import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { VirtualizerHandle } from "virtua";
import { isStored, type Row } from "./rows.ts";
import { TimelineStore } from "./timeline-store.ts";
import type { End } from "./use-paging.ts";

type Scrolling = {
  viewport: RefObject<HTMLElement | null>;
  listProps: { ref: RefObject<VirtualizerHandle | null>; shift: boolean; onScroll(): void; onResize(): void };
  isAtLatest: boolean;
};

const bottomPx = 24;
const nearPx = 800;
// The list stops correcting a jump once no row has been measured for 150 ms.
const arrivalMs = 200;

/** Follows new messages while the reader is at the bottom, holds the view still otherwise, and marks what was seen. */
export function useScrolling(rows: Row[], onNearEnd: (end: End) => void): Scrolling {
  const { destination, hasNewer, markRead, setAtBottom } = TimelineStore.useWatch();
  const viewport = useRef<HTMLElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const last = useRef({ top: 0, height: 0, clientHeight: 0 });
  const isFollowing = useRef(false);
  const [isAtLatest, setIsAtLatest] = useState(true);
  // On the way to a message, the position means nothing: rows still have guessed heights.
  // Each measurement makes a new trip, which puts off the arrival.
  const [trip, setTrip] = useState<object>();

  function setFollowing(value: boolean): void {
    isFollowing.current = value;
    setIsAtLatest(value);
    setAtBottom(value);
  }

  function look(): void {
    if (!viewport.current || !list.current?.viewportSize || trip) return;
    const { scrollTop: top, scrollHeight: height, clientHeight } = viewport.current;
    const below = height - clientHeight - top;

    // Dropped rows and a resized viewport also lower `top`, and are not the reader's doing.
    const before = last.current;
    const hasMovedUp = top < before.top && height >= before.height && clientHeight === before.clientHeight;
    last.current = { top, height, clientHeight };
    setFollowing((below <= bottomPx && !hasNewer) || (isFollowing.current && !hasMovedUp));

    if (top < nearPx) onNearEnd("older");
    if (below < nearPx && !isFollowing.current) onNearEnd("newer");

    const lastSeen = isFollowing.current
      ? rows.findLast(isStored)
      : rows[list.current.findItemIndex(top + clientHeight)];
    if (lastSeen && isStored(lastSeen) && !document.hidden) markRead(lastSeen.seq);
  }

  function follow(): void {
    if (isFollowing.current && viewport.current) viewport.current.scrollTop = viewport.current.scrollHeight;
    look();
  }

  function onResize(): void {
    if (trip) setTrip({});
    else follow();
  }

  const goTo = useEffectEvent((seq: number | "latest") => {
    const index = seq === "latest" ? -1 : rows.findIndex((row) => isStored(row) && row.seq >= seq);
    isFollowing.current = index < 0;
    setTrip(index < 0 ? undefined : {});
    if (index < 0) follow();
    else list.current?.scrollToIndex(index, { align: "center" });
  });
  useLayoutEffect(() => goTo(destination.seq), [destination]);

  const catchUp = useEffectEvent(follow);
  useLayoutEffect(() => catchUp(), [rows, trip]);

  useEffect(() => {
    const timer = trip && setTimeout(() => setTrip(undefined), arrivalMs);
    return () => clearTimeout(timer);
  }, [trip]);

  useEffect(() => {
    const listener = (): void => catchUp();
    document.addEventListener("visibilitychange", listener);
    return () => document.removeEventListener("visibilitychange", listener);
  }, []);

  return {
    viewport,
    isAtLatest,
    listProps: { ref: list, shift: useHasNewStart(rows), onScroll: look, onResize },
  };
}

/** Whether the last change added or dropped rows at the top. The list then keeps its place from the end. */
function useHasNewStart(rows: Row[]): boolean {
  const [last, setLast] = useState({ rows, hasNewStart: false });
  if (last.rows !== rows) setLast({ rows, hasNewStart: last.rows[0]?.clientId !== rows[0]?.clientId });
  return last.hasNewStart;
}

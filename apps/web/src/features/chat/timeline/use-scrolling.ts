import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { VirtualizerHandle } from "virtua";
import { isConversationHidden } from "../room/is-conversation-hidden.ts";
import type { Place } from "./places-store.ts";
import { isStored, type Row } from "./rows.ts";
import { type Destination, TimelineStore } from "./timeline-store.ts";
import type { End } from "./use-paging.ts";

type Scrolling = {
  viewport: RefObject<HTMLElement | null>;
  listProps: { ref: RefObject<VirtualizerHandle | null>; shift: boolean; onScroll(): void; onResize(): void };
  isAtLatest: boolean;
  onClick(event: { target: EventTarget }): void;
};

/** The room above the first row. Fixed, so that the spinner can give way to the start without moving anything. */
export const topHeight = 56;
const bottomPx = 24;
const nearPx = 800;
// The list stops correcting a jump once no row has been measured for 150 ms.
const arrivalMs = 200;
const coverCheckMs = 300;

/** Follows new messages while the reader is at the bottom, holds the view still otherwise, and marks what was seen. */
export function useScrolling(rows: Row[], onNearEnd: (end: End) => void): Scrolling {
  const { status, destination, hasNewer, markRead, setPlace } = TimelineStore.useWatch();
  const viewport = useRef<HTMLElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const last = useRef({ top: 0, height: 0, clientHeight: 0 });
  const isFollowing = useRef(false);
  /** From the click that unfolds a message until the list has measured it. */
  const topAtUnfolding = useRef<number>(undefined);
  const [isAtLatest, setIsAtLatest] = useState(true);
  // On the way to a message, the position means nothing: rows still have guessed heights.
  // Each measurement makes a new trip, which puts off the arrival.
  const [trip, setTrip] = useState<object>();
  const [visited, setVisited] = useState<Destination>();
  const [wasHidden, setWasHidden] = useState(false);

  function look(): void {
    if (!viewport.current || !list.current?.viewportSize || trip) return;
    const { scrollTop: top, scrollHeight: height, clientHeight } = viewport.current;
    const below = height - clientHeight - top;

    // Dropped rows and a resized viewport also lower `top`, and are not the reader's doing.
    const before = last.current;
    const hasMovedUp = top < before.top && height >= before.height && clientHeight === before.clientHeight;
    last.current = { top, height, clientHeight };
    isFollowing.current = (below <= bottomPx && !hasNewer) || (isFollowing.current && !hasMovedUp);
    setIsAtLatest(isFollowing.current);
    setPlace(isFollowing.current ? undefined : placeAt(top, list.current, rows));

    if (top < nearPx) onNearEnd("older");
    if (below < nearPx && !isFollowing.current) onNearEnd("newer");

    const lastSeen = isFollowing.current
      ? rows.findLast(isStored)
      : rows[list.current.findItemIndex(top + clientHeight)];
    const isHidden = isConversationHidden();
    setWasHidden(isHidden);
    if (lastSeen && isStored(lastSeen) && !isHidden) markRead(lastSeen.seq);
  }

  function follow(): void {
    if (isFollowing.current && viewport.current) viewport.current.scrollTop = viewport.current.scrollHeight;
    look();
  }

  function onResize(): void {
    if (trip) setTrip({});
    else if (topAtUnfolding.current === undefined) follow();
    else queueMicrotask(returnAfterUnfolding);
  }

  // Just after a scroll down, the list holds a growing row's end in place, and not its start.
  function returnAfterUnfolding(): void {
    viewport.current?.scrollTo({ top: topAtUnfolding.current });
    topAtUnfolding.current = undefined;
    isFollowing.current = false;
    look();
  }

  function goTo({ seq, offset }: Destination): void {
    const index = seq === "latest" ? -1 : rows.findIndex((row) => isStored(row) && row.seq >= seq);
    isFollowing.current = index < 0;
    setTrip(index < 0 ? undefined : {});
    if (index >= 0)
      list.current?.scrollToIndex(index, { align: offset === undefined ? "center" : "start", offset });
    // The list goes on correcting its last jump until it is given another.
    else if (trip) list.current?.scrollToIndex(rows.length - 1, { align: "end", offset: nearPx });
    else follow();
  }

  const catchUp = useEffectEvent(() => {
    const isLoaded = status === "ready" || destination.seq === "latest";
    if (destination === visited || !isLoaded) return follow();
    setVisited(destination);
    goTo(destination);
  });
  useLayoutEffect(() => catchUp(), [rows, trip, destination, status]);

  useEffect(() => {
    function arrive(): void {
      setTrip(undefined);
      // Whoever followed a quote by keyboard goes on from its message.
      if (viewport.current?.contains(document.activeElement))
        viewport.current.querySelector<HTMLElement>("[aria-current]")?.focus({ preventScroll: true });
    }
    const timer = trip && setTimeout(arrive, arrivalMs);
    return () => clearTimeout(timer);
  }, [trip]);

  useEffect(() => {
    const listener = (): void => catchUp();
    document.addEventListener("visibilitychange", listener);
    return () => document.removeEventListener("visibilitychange", listener);
  }, []);

  // No one event tells that a dialog or a panel has gone, or that the window has grown to show both.
  useEffect(() => {
    const timer = wasHidden
      ? setInterval(() => isConversationHidden() || catchUp(), coverCheckMs)
      : undefined;
    return () => clearInterval(timer);
  }, [wasHidden]);

  return {
    viewport,
    isAtLatest,
    // Whoever unfolds the last message reads on from there, not from its end.
    onClick({ target }) {
      if (!(target instanceof Element && target.matches("[aria-expanded=false]"))) return;
      isFollowing.current = false;
      if (!target.hasAttribute("aria-haspopup")) topAtUnfolding.current = viewport.current?.scrollTop;
    },
    listProps: { ref: list, shift: useHasNewStart(rows), onScroll: look, onResize },
  };
}

function placeAt(top: number, list: VirtualizerHandle, rows: Row[]): Place | undefined {
  const index = list.findItemIndex(top);
  const row = rows[index];
  return row && isStored(row)
    ? { seq: row.seq, offset: top - topHeight - list.getItemOffset(index) }
    : undefined;
}

/** Whether the last change added or dropped rows at the top. The list then keeps its place from the end. */
function useHasNewStart(rows: Row[]): boolean {
  const [last, setLast] = useState({ rows, hasNewStart: false });
  if (last.rows !== rows) setLast({ rows, hasNewStart: last.rows[0]?.clientId !== rows[0]?.clientId });
  return last.hasNewStart;
}

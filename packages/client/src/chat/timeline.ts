import type { ChatRoom, Message } from "@repo/models";
import { msg } from "@repo/models/language";
import { ApiError } from "../api-error.ts";
import { createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import type { Context } from "./context.ts";
import { fetchChanges, fetchPage, pageSize, takeEarlyPage } from "./history.ts";
import type { LiveRoom } from "./live-room.ts";
import {
  addPage,
  applyChanges,
  keepNewest,
  keepOldest,
  type MessageWindow,
  replaceWithPage,
  seqRange,
} from "./message-window.ts";
import type { Outbox } from "./outbox.ts";
import { createQuotes } from "./quotes.ts";
import type { RoomList } from "./room-list.ts";
import { initialTimelineState, nextTimelineState, type TimelineState } from "./timeline-state.ts";

/** One room's messages on screen. It follows the room's version, and fetches the changes that it missed. */
export type Timeline = {
  state: Observable<TimelineState>;
  start(): void;
  stop(): void;
  /** A call while one is under way joins it. */
  loadOlder(): Promise<void>;
  loadNewer(): Promise<void>;
  jumpTo(seq: number): void;
  jumpToLatest(): void;
  /** Tells where the reader is, so that memory is freed at the other end. */
  setAtBottom(isAtBottom: boolean): void;
  retry(): void;
};

export type TimelineOptions = { aroundSeq?: number };

const keptAtBottom = 500;
const keptAtMost = 20_000;

export function createTimeline(
  { api, userId, scheduler, rooms, outbox }: Context & { rooms: RoomList; outbox: Outbox },
  chatRoomId: string,
  { aroundSeq }: TimelineOptions = {},
): Timeline {
  const state = createObservable(initialTimelineState);
  const notMine = new ApiError("FORBIDDEN", msg("You are not a member of this room."));
  const paging: { older?: Promise<void>; newer?: Promise<void> } = {};
  let subscriptions: Unsubscribe[] = [];
  let live: LiveRoom | undefined;
  let window: MessageWindow | undefined;
  /** The page that is to replace the window. */
  let wanted: { beforeSeq?: number } | undefined = aroundSeq === undefined ? {} : pageAround(aroundSeq);
  let loadError: ApiError | null = null;
  let isAtBottom = aroundSeq === undefined;

  const sync = scheduler.createTask(async () => {
    const room = live?.get();
    if (!room || subscriptions.length === 0) return;
    if (wanted) await load(room, wanted);
    else if (window && window.version < room.version) await catchUp(room, window.version);
  });

  const quotes = createQuotes(
    { api, scheduler },
    {
      room: () => (subscriptions.length > 0 ? live?.get() : undefined),
      onFetched(version) {
        window &&= { ...window, version: Math.min(window.version, version) };
        update();
      },
    },
  );

  async function load(room: ChatRoom, target: { beforeSeq?: number }): Promise<void> {
    try {
      const page =
        (await takeEarlyPage(live, target.beforeSeq)) ?? (await fetchPage(api, room, target.beforeSeq));
      if (wanted !== target) return;
      if (!window) quotes.forgetUpTo(Infinity);
      else if (window.version < page.version) quotes.forgetUpTo(page.version);
      window = replaceWithPage(window, page);
      want(undefined);
    } catch (error) {
      if (wanted === target && error instanceof ApiError) loadError = error;
      publish();
      throw error;
    }
  }

  async function catchUp(room: ChatRoom, since: number): Promise<void> {
    const source = live;
    const changes = await fetchChanges(api, room, since);
    if (!window || live !== source || wanted) return;
    if (!changes) wanted = window.hasNewer ? { beforeSeq: seqRange(window)[1] + 1 } : {};
    // A page that arrived meanwhile may have set the window back to before these changes.
    else if (window.version >= since) window = withChanges(window, changes.items, changes.version);
    update();
  }

  async function extend(side: "older" | "newer"): Promise<void> {
    const source = live;
    const room = live?.get();
    if (!room || !window || !(side === "older" ? window.hasOlder : window.hasNewer)) return;
    isAtBottom = false;
    const [first, last] = seqRange(window);
    const page = await fetchPage(api, room, side === "older" ? first : last + 1 + pageSize);
    if (!window || live !== source) return;
    window = (side === "older" ? keepOldest : keepNewest)(addPage(window, page), keptAtMost);
    update();
  }

  function loadMore(side: "older" | "newer"): Promise<void> {
    paging[side] ??= extend(side).finally(() => delete paging[side]);
    return paging[side];
  }

  function want(target: typeof wanted): void {
    wanted = target;
    loadError = null;
    if (target) sync.runNow();
    update();
  }

  function update(): void {
    if (live !== rooms.find(chatRoomId)) {
      // I joined or left, or the database was restored: nothing from before counts.
      live = rooms.find(chatRoomId);
      window = undefined;
      wanted = { ...wanted };
      loadError = null;
    }
    const changes = (window && live?.changes.after(window.version)) ?? [];
    window &&= bounded(withChanges(window, changes, window.version + changes.length));

    const room = live?.get();
    if (room && (wanted || (window && window.version < room.version))) sync.request();
    publish();
  }

  function withChanges(held: MessageWindow, changes: Message[], version: number): MessageWindow {
    quotes.apply(changes);
    return applyChanges(held, changes, version);
  }

  function bounded(grown: MessageWindow): MessageWindow {
    if (!isAtBottom) return keepOldest(grown, keptAtMost);
    // In steps, so that the list does not lose its first row with every new message.
    return grown.messages.length > 2 * keptAtBottom ? keepNewest(grown, keptAtBottom) : grown;
  }

  function publish(): void {
    const list = rooms.state.get();
    const error = live?.get() ? loadError : !live && list.status === "ready" ? notMine : list.error;
    const entries = outbox.entries.get().filter((entry) => entry.chatRoomId === chatRoomId);
    state.set(
      nextTimelineState(state.get(), {
        userId,
        live,
        window,
        entries,
        quotes,
        error,
        isLoading: Boolean(wanted),
      }),
    );
  }

  return {
    state,
    start() {
      if (subscriptions.length > 0) return;
      subscriptions = [rooms.onChange(update), outbox.entries.subscribe(publish)];
      update();
    },
    stop() {
      for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
    },
    loadOlder: () => loadMore("older"),
    loadNewer: () => loadMore("newer"),
    jumpTo(seq) {
      isAtBottom = false;
      want(window?.messages.some((message) => message.seq === seq) ? undefined : pageAround(seq));
    },
    jumpToLatest() {
      isAtBottom = true;
      want(window && !window.hasNewer ? undefined : {});
    },
    setAtBottom(value) {
      isAtBottom = value;
    },
    retry() {
      if (!live?.get()) rooms.refresh();
      want(wanted);
    },
  };
}

function pageAround(seq: number): { beforeSeq: number } {
  return { beforeSeq: Math.max(seq + pageSize / 2, pageSize) + 1 };
}

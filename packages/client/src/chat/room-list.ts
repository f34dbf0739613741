import { type ChatRoom, type ChatRoomHead, type LeaveReason, limits } from "@repo/models";
import { createEmitter, createObservable, type Observable, type Unsubscribe } from "../observable.ts";
import { type Loadable, loading, withError, withItems } from "../sync/loadable.ts";
import type { Context } from "./context.ts";
import { fetchLatestPage } from "./history.ts";
import { createLiveRoom, type LiveRoom } from "./live-room.ts";
import { byLatestActivity, isBehind } from "./room-state.ts";

/**
 * My rooms. Events about membership carry nothing to order them by, so they only prompt a check of the
 * heads, and that check decides which rooms are mine.
 */
export type RoomList = {
  state: Observable<Loadable<ChatRoom>>;
  find(id: string): LiveRoom | undefined;
  /** Also runs when a room has heard something that it cannot show yet. */
  onChange(listener: () => void): Unsubscribe;
  /** The room that an event is about. An unknown one prompts a check. */
  mentioned(id: string): LiveRoom | undefined;
  hearLeft(id: string, reason: LeaveReason): void;
  /** Sends a request that answers with one of my rooms, and takes that room in. */
  enter(request: () => Promise<ChatRoom>): Promise<ChatRoom>;
  /** Sends a request that takes me out of a room, and drops that room without a notice. */
  exit(id: string, request: () => Promise<unknown>): Promise<void>;
  /**
   * Fetches the list, and one room's latest messages beside it, without waiting for the heads. A `refresh` must
   * follow, which finds whatever this missed.
   */
  preload(openRoomId?: string): void;
  refresh(): void;
};

type OnRemoved = (room: ChatRoom, reason: LeaveReason | null) => void;

// With more rooms behind than this, the list is cheaper than a request for each.
const singleFetches = 5;

export function createRoomList(context: Context, onRemoved: OnRemoved): RoomList {
  const { api, scheduler } = context;
  const state = createObservable(loading<ChatRoom>());
  const changed = createEmitter();
  const rooms = new Map<string, LiveRoom>();
  const leaveReasons = new WeakMap<LiveRoom, LeaveReason>();
  const exiting = new Set<string>();
  let epoch: string | undefined;
  let removals = 0;
  let preloading: Promise<void> | undefined;

  const check = scheduler.createTask(async () => {
    try {
      await preloading;
      await checkHeads();
    } catch (error) {
      setState(withError(state.get(), error));
      throw error;
    }
  });

  async function preload(openRoomId?: string): Promise<void> {
    // If it fails, the timeline asks again, and shows why.
    const earlyPage = openRoomId ? fetchLatestPage(api, openRoomId).catch(() => undefined) : undefined;
    const adopt = beginFetch();
    const { items, nextCursor } = await api.listChatRooms({ limit: limits.maxPageSize });
    items.forEach(adopt);
    const open = openRoomId && rooms.get(openRoomId);
    if (open) open.earlyPage = earlyPage;
    // Part of a list would say that I am not in the other rooms.
    if (!nextCursor) setState(withItems(state.get(), sortedRooms()));
  }

  async function checkHeads(): Promise<void> {
    const revisions = new Map([...rooms].map(([id, live]) => [id, live.head().revision]));
    const versions = new Map([...rooms].map(([id, live]) => [id, live.head().version]));
    const heads = await api.listChatRoomHeads();

    const mine = new Set(heads.items.map((head) => head.chatRoomId));
    for (const [id, live] of rooms) {
      if (mine.has(id)) continue;
      if (live.head().revision === revisions.get(id)) remove(id);
      // I may have joined it after the heads were read.
      else check.request();
    }

    // Preloaded rooms come without an epoch. A restore since then shows in counters that went back.
    const wentBack = ({ chatRoomId: id, version, revision }: ChatRoomHead): boolean =>
      version < (versions.get(id) ?? 0) || revision < (revisions.get(id) ?? 0);
    if (epoch === undefined ? heads.items.some(wentBack) : epoch !== heads.epoch) startOver();
    epoch = heads.epoch;

    await fetchInBulk(heads.items);
    for (const head of heads.items) findOrAdd(head.chatRoomId).repairNow(head);
    setState(withItems(state.get(), sortedRooms()));
  }

  // A room that moves between two pages is skipped. It is then still behind its head, and fetches itself.
  async function fetchInBulk(heads: ChatRoomHead[]): Promise<void> {
    const tolerated = state.get().status === "ready" ? singleFetches : 0;
    let cursor: string | undefined;
    while (heads.filter((head) => isBehind(rooms.get(head.chatRoomId)?.get(), head)).length > tolerated) {
      const adopt = beginFetch();
      const page = await api.listChatRooms({ cursor, limit: limits.maxPageSize });
      page.items.forEach(adopt);
      if (!page.nextCursor) return;
      cursor = page.nextCursor;
    }
  }

  /** Returns what takes in the fetched rooms. A response that crossed a removal must not undo it. */
  function beginFetch(): (room: ChatRoom) => void {
    const removalsBefore = removals;
    return (room) => {
      if (removals === removalsBefore) findOrAdd(room.id).adopt(room);
      else check.request();
    };
  }

  function findOrAdd(id: string): LiveRoom {
    const live = rooms.get(id) ?? createLiveRoom(context, id, publish);
    rooms.set(id, live);
    return live;
  }

  function remove(id: string): void {
    const live = rooms.get(id);
    const room = live?.get();
    live?.dispose();
    rooms.delete(id);
    removals += 1;
    publish();
    if (live && room && !exiting.has(id)) onRemoved(room, leaveReasons.get(live) ?? null);
  }

  // A restored backup turns the counters back, and everything here relies on their rising.
  function startOver(): void {
    for (const [id, live] of rooms) {
      live.dispose();
      rooms.set(id, createLiveRoom(context, id, publish));
    }
    removals += 1;
    publish();
  }

  // After `startOver`, each room stays on show as it was until it has been fetched again.
  function sortedRooms(): ChatRoom[] {
    const shown = new Map(state.get().items.map((room) => [room.id, room]));
    return [...rooms].flatMap(([id, live]) => live.get() ?? shown.get(id) ?? []).sort(byLatestActivity);
  }

  function publish(): void {
    setState(state.get().status === "ready" ? withItems(state.get(), sortedRooms()) : state.get());
  }

  function setState(next: Loadable<ChatRoom>): void {
    state.set(next);
    changed.emit();
  }

  return {
    state,
    find: (id) => rooms.get(id),
    onChange: changed.on,
    mentioned(id) {
      if (!rooms.has(id)) check.request();
      return rooms.get(id);
    },
    hearLeft(id, reason) {
      const live = rooms.get(id);
      if (live) leaveReasons.set(live, reason);
      // The answer that would bring this room in may still be on its way.
      else removals += 1;
      check.request();
    },
    async enter(request) {
      const adopt = beginFetch();
      const room = await request();
      adopt(room);
      return room;
    },
    async exit(id, request) {
      exiting.add(id);
      try {
        await request();
        remove(id);
      } finally {
        exiting.delete(id);
        check.request();
      }
    },
    preload(openRoomId) {
      // If it fails, so does the check, or else the check makes up for it.
      preloading ??= preload(openRoomId).catch(() => {});
    },
    refresh() {
      if (state.get().status === "failed") setState(loading());
      check.runNow();
    },
  };
}

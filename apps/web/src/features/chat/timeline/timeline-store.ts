import type { Timeline, TimelineState } from "@repo/client/chat";
import { type Attachment, type ChatRoom, limits, type Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { Me } from "#kit";
import { replaceParam } from "#ui/use-back-closes.ts";
import { ChatStore } from "../chat-store.ts";
import { DraftsStore } from "../composer/drafts-store.ts";
import { roomPath } from "../navigation.tsx";
import { isConversationHidden } from "../room/is-conversation-hidden.ts";
import { Room } from "../room/room.ts";
import { type Place, PlacesStore } from "./places-store.ts";

type Activity =
  { type: "choose" | "react" | "delete"; message: Message } | { type: "enlarge"; attachment: Attachment };

/** Without an `offset`, the message goes in the middle of the view. */
export type Destination = { seq: number | "latest"; offset?: number };

type State = TimelineState &
  Pick<Timeline, "loadOlder" | "loadNewer" | "retry" | "jumpTo" | "jumpToLatest"> & {
    /** The message that a link, a search hit or a quote named. */
    linkedSeq: number | undefined;
    /** Others' messages after this one are below the "New messages" line. */
    readSeq: number | undefined;
    /** Where the view should go. A new object is a new request. */
    destination: Destination;
    /** The open dialog. Kept here, not in its row, which is unmounted when new messages push it out of view. */
    activity: Activity | undefined;
    /** `undefined` is the bottom. */
    setPlace(place: Place | undefined): void;
    /** `jumpTo`, for the message that the address now names. */
    followLink(seq: number): void;
    markRead(seq: number): void;
    showSent(): void;
    begin(activity: Activity): void;
    finish(): void;
    editLatest(): void;
  };

/**
 * The open room's messages. Its input has the `seq` to open at. Without one it opens where the reader left it,
 * or else at the first unread message.
 */
export const TimelineStore = defineStore<State, { linkedSeq: number | undefined }>(
  "TimelineStore",
  ({ get, set, read, watch, observe, effect }, { linkedSeq }) => {
    const chat = read(ChatStore);
    const myId = read(Me).id;
    const { setEdit } = read(DraftsStore);
    const { places } = read(PlacesStore);
    // Messages that arrive unseen move the line.
    const room = watch(Room, (room) => {
      if (room.unreadCount > 0 && isConversationHidden()) set({ readSeq: room.lastReadSeq });
    });
    const firstUnreadSeq = room.unreadCount > 0 ? room.lastReadSeq + 1 : undefined;
    const start = linkedSeq ? { seq: linkedSeq } : places.get(room.id);
    const aroundSeq = start?.seq ?? (isUnreadOnLatestPage(room) ? undefined : firstUnreadSeq);
    const timeline = chat.createTimeline(room.id, { aroundSeq });

    effect(() => {
      timeline.start();
      return timeline.stop;
    });

    let seqInAddress = linkedSeq;

    /** Or a reload would go back to that message. The address may be that of the next link already. */
    function leaveLink(): void {
      if (seqInAddress && location.href.endsWith(roomPath(room.id, seqInAddress)))
        replaceParam("message", null);
      seqInAddress = undefined;
    }

    function jumpTo(seq: number): void {
      timeline.jumpTo(seq);
      set({ linkedSeq: seq, destination: { seq } });
    }

    function jumpToLatest(): void {
      leaveLink();
      timeline.jumpToLatest();
      set({ destination: { seq: "latest" } });
    }

    return {
      ...observe(timeline.state, (state) => set(state)),
      loadOlder: timeline.loadOlder,
      loadNewer: timeline.loadNewer,
      retry: timeline.retry,
      linkedSeq,
      readSeq: firstUnreadSeq && room.lastReadSeq,
      destination: start ?? { seq: firstUnreadSeq ?? "latest" },
      activity: undefined,
      jumpToLatest,
      jumpTo,
      followLink(seq) {
        seqInAddress = seq;
        jumpTo(seq);
      },
      setPlace(place) {
        // The reader has scrolled down to the latest.
        if (!place && places.get(room.id) && get().status === "ready") leaveLink();
        places.set(room.id, place);
        timeline.setAtBottom(!place);
      },
      markRead: (seq) => chat.markRead(room.id, seq),
      showSent() {
        set({ readSeq: undefined, linkedSeq: undefined });
        jumpToLatest();
      },
      begin: (activity) => set({ activity }),
      finish: () => set({ activity: undefined }),
      editLatest() {
        const message = get().messages.findLast(
          (message) => message.senderUserId === myId && !message.deletedAt,
        );
        if (message) setEdit(room.id, { message, text: message.content });
      },
    };
  },
);

/** A message that was picked earlier, as it is now. */
export function useLatest(message: Message): Message {
  return TimelineStore.useSelect(
    ({ messages }) => messages.findLast(({ id }) => id === message.id) ?? message,
  );
}

function isUnreadOnLatestPage({ lastMessage, lastReadSeq }: ChatRoom): boolean {
  return (lastMessage?.seq ?? 0) - lastReadSeq < limits.defaultPageSize;
}

import type { Timeline, TimelineState } from "@repo/client/chat";
import { type Attachment, type ChatRoom, limits, type Message } from "@repo/models";
import { defineStore } from "@repo/provider";
import { Me } from "../../auth/me-store.ts";
import { ChatStore } from "../chat-store.ts";
import { Room } from "../room/room.ts";

type Activity = { type: "edit" | "delete"; message: Message } | { type: "enlarge"; attachment: Attachment };

type State = TimelineState &
  Pick<Timeline, "loadOlder" | "loadNewer" | "setAtBottom" | "retry"> & {
    /** The message that a link or a search hit named. */
    linkedSeq: number | undefined;
    /** Others' messages after this one are below the "New messages" line. */
    readSeq: number | undefined;
    /** Where the view should go. A new object is a new request. */
    destination: { seq: number | "latest" };
    /** Kept here, not in its row, which is unmounted when new messages push it out of view. */
    activity: Activity | undefined;
    jumpToLatest(): void;
    markRead(seq: number): void;
    send(content: string, attachments: Attachment[]): void;
    begin(activity: Activity): void;
    finish(): void;
    editLatest(): void;
  };

/** The open room's messages. Its input is the `seq` to open at, if not the first unread message. */
export const TimelineStore = defineStore<State, number | undefined>(
  "TimelineStore",
  ({ get, set, read, watch, observe, effect }, linkedSeq) => {
    const chat = read(ChatStore);
    const myId = read(Me).id;
    // Messages that arrive while the tab is hidden move the line.
    const room = watch(Room, (room) => {
      if (document.hidden && room.unreadCount > 0) set({ readSeq: room.lastReadSeq });
    });
    const firstUnreadSeq = room.unreadCount > 0 ? room.lastReadSeq + 1 : undefined;
    const aroundSeq = linkedSeq ?? (isUnreadOnLatestPage(room) ? undefined : firstUnreadSeq);
    const timeline = chat.createTimeline(room.id, { aroundSeq });

    effect(() => {
      timeline.start();
      return timeline.stop;
    });

    function jumpToLatest(): void {
      timeline.jumpToLatest();
      set({ destination: { seq: "latest" } });
    }

    return {
      ...observe(timeline.state, (state) => set(state)),
      loadOlder: timeline.loadOlder,
      loadNewer: timeline.loadNewer,
      setAtBottom: timeline.setAtBottom,
      retry: timeline.retry,
      linkedSeq,
      readSeq: firstUnreadSeq && room.lastReadSeq,
      destination: { seq: linkedSeq ?? firstUnreadSeq ?? "latest" },
      activity: undefined,
      jumpToLatest,
      markRead: (seq) => chat.markRead(room.id, seq),
      send(content, attachments) {
        chat.outbox.send({ chatRoomId: room.id, content, attachments });
        set({ readSeq: undefined });
        jumpToLatest();
      },
      begin: (activity) => set({ activity }),
      finish: () => set({ activity: undefined }),
      editLatest() {
        const message = get().messages.findLast(
          (message) => message.senderUserId === myId && !message.deletedAt,
        );
        if (message) set({ activity: { type: "edit", message } });
      },
    };
  },
);

function isUnreadOnLatestPage({ lastMessage, lastReadSeq }: ChatRoom): boolean {
  return (lastMessage?.seq ?? 0) - lastReadSeq < limits.defaultPageSize;
}

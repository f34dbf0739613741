import type { Message } from "@repo/models";
import type { ApiError } from "../api-error.ts";
import { hasSameItems } from "../sync/loadable.ts";
import type { LiveRoom } from "./live-room.ts";
import type { MessageWindow } from "./message-window.ts";
import type { OutboxEntry } from "./outbox.ts";
import type { Quotes } from "./quotes.ts";

export type TimelineState = {
  /** During a jump or a reload it is `loading`, and the old messages stay. */
  status: "loading" | "ready" | "failed";
  error: ApiError | null;
  /** Oldest first, without holes. A message keeps its object until it changes. */
  messages: Message[];
  /** What I have written here that is not among `messages` yet. */
  unsent: OutboxEntry[];
  /** By id, what `messages` and `unsent` reply to, wherever in the room it is. One may still be loading. */
  quoted: ReadonlyMap<string, Message>;
  hasOlder: boolean;
  hasNewer: boolean;
};

export const initialTimelineState: TimelineState = {
  status: "loading",
  error: null,
  messages: [],
  unsent: [],
  quoted: new Map(),
  hasOlder: false,
  hasNewer: false,
};

type Sources = {
  userId: string;
  live: LiveRoom | undefined;
  window: MessageWindow | undefined;
  /** The outbox's entries for this room. */
  entries: OutboxEntry[];
  quotes: Quotes;
  isLoading: boolean;
  error: ApiError | null;
};

/** Returns `previous` itself if nothing changed, and keeps each array that did not. */
export function nextTimelineState(previous: TimelineState, sources: Sources): TimelineState {
  const { userId, live, window, entries, quotes, error, isLoading } = sources;
  const standIn = live ? previous : initialTimelineState;
  const { messages, hasOlder, hasNewer } = window ?? standIn;

  const isMadeFrom = (entry: OutboxEntry) => (message: Message) =>
    message.clientId === entry.clientId && message.senderUserId === userId;
  // A message that is stored but waits behind a gap stays in view as its entry.
  const behindGap = previous.unsent.filter(
    (entry) =>
      !hasNewer &&
      !entries.some(({ clientId }) => clientId === entry.clientId) &&
      (live?.changes.find(isMadeFrom(entry))?.seq ?? 0) > (messages.at(-1)?.seq ?? 0),
  );
  const waiting = [...behindGap, ...entries].filter((entry) => !messages.findLast(isMadeFrom(entry)));
  const unsent = hasSameItems(previous.unsent, waiting) ? previous.unsent : waiting;

  const next: TimelineState = {
    status: error ? "failed" : isLoading ? "loading" : "ready",
    error,
    messages,
    unsent,
    quoted: window ? quotes.select(messages, unsent) : standIn.quoted,
    hasOlder,
    hasNewer,
  };
  return hasSameItems(Object.values(previous), Object.values(next)) ? previous : next;
}

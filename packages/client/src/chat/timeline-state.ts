import type { Message } from "@repo/models";
import type { ApiError } from "../api-error.ts";
import type { LiveRoom } from "./live-room.ts";
import { hasSameItems } from "./loadable.ts";
import { type MessageWindow, seqRange } from "./message-window.ts";
import type { OutboxEntry } from "./outbox-store.ts";

export type TimelineState = {
  /** During a jump it is `loading`, and the old messages stay. */
  status: "loading" | "ready" | "failed";
  error: ApiError | null;
  /** Oldest first, without holes. A message keeps its object until it changes. */
  messages: Message[];
  /** What I have written here that is not among `messages` yet. */
  unsent: OutboxEntry[];
  hasOlder: boolean;
  hasNewer: boolean;
};

export const initialTimelineState: TimelineState = {
  status: "loading",
  error: null,
  messages: [],
  unsent: [],
  hasOlder: false,
  hasNewer: false,
};

type Sources = {
  userId: string;
  live: LiveRoom | undefined;
  window: MessageWindow | undefined;
  /** The outbox's entries for this room. */
  entries: OutboxEntry[];
  isLoading: boolean;
  error: ApiError | null;
};

/** Returns `previous` itself if nothing changed, and keeps each array that did not. */
export function nextTimelineState(previous: TimelineState, sources: Sources): TimelineState {
  const { error, isLoading } = sources;
  const { messages, hasOlder, hasNewer } = sources.window ?? initialTimelineState;
  const unsent = findUnsent(previous.unsent, sources);
  const next: TimelineState = {
    status: error ? "failed" : isLoading ? "loading" : "ready",
    error,
    messages,
    unsent: hasSameItems(previous.unsent, unsent) ? previous.unsent : unsent,
    hasOlder,
    hasNewer,
  };
  return hasSameItems(Object.values(previous), Object.values(next)) ? previous : next;
}

function findUnsent(shown: OutboxEntry[], { userId, live, window, entries }: Sources): OutboxEntry[] {
  if (!window) return entries;
  const isMadeFrom = (entry: OutboxEntry) => (message: Message) =>
    message.clientId === entry.clientId && message.senderUserId === userId;

  // A message that is stored but waits behind a gap stays in view as its entry.
  const behindGap = shown.filter(
    (entry) =>
      !window.hasNewer &&
      !entries.some(({ clientId }) => clientId === entry.clientId) &&
      (live?.changes.find(isMadeFrom(entry))?.seq ?? 0) > seqRange(window)[1],
  );
  return [...behindGap, ...entries].filter((entry) => !window.messages.findLast(isMadeFrom(entry)));
}

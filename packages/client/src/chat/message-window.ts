import type { Message } from "@repo/models";

/** A stretch of a room's messages, oldest first and without holes. */
export type MessageWindow = {
  messages: Message[];
  /** Every change up to this version is in `messages`. Later ones may be, too. */
  version: number;
  hasOlder: boolean;
  /** Once true, new messages are no longer appended. */
  hasNewer: boolean;
};

/** Applies all the changes up to `version`. Those to messages outside the window are ignored. */
export function applyChanges(window: MessageWindow, changes: Message[], version: number): MessageWindow {
  let { messages } = window;
  for (const change of changes.toSorted((a, b) => a.seq - b.seq)) {
    if (change.seq < (messages[0]?.seq ?? 0)) continue;
    const index = messages.findLastIndex((message) => message.seq <= change.seq);
    const held = messages[index];
    const isHeld = held?.seq === change.seq;
    if (isHeld ? held.version >= change.version : window.hasNewer) continue;

    if (messages === window.messages) messages = [...messages];
    if (isHeld) messages[index] = change;
    else messages.splice(index + 1, 0, change);
  }
  return { ...window, messages, version: Math.max(window.version, version) };
}

/** Joins a page to the window, unless the window has moved away from it. */
export function addPage(window: MessageWindow, page: MessageWindow): MessageWindow {
  const [first, last] = seqRange(window);
  const [pageFirst, pageLast] = seqRange(page);
  if (pageFirst > last + 1 || pageLast < first - 1) return window;

  const older = page.messages.filter((message) => message.seq < first);
  const newer = page.messages.filter((message) => message.seq > last);
  return {
    messages: [...older, ...window.messages, ...newer],
    // Changes to the page that came while it was on its way were ignored, and must be applied again.
    version: Math.min(window.version, page.version),
    hasOlder: pageFirst <= first ? page.hasOlder : window.hasOlder,
    hasNewer: pageLast > last ? page.hasNewer : window.hasNewer,
  };
}

/** The page in place of the window. Messages that did not change keep their objects. */
export function replaceWithPage(window: MessageWindow | undefined, page: MessageWindow): MessageWindow {
  const held = new Map(window?.messages.map((message) => [message.id, message]));
  const messages = page.messages.map((message) => {
    const known = held.get(message.id);
    return known && known.version >= message.version ? known : message;
  });
  return { ...page, messages };
}

export function keepNewest(window: MessageWindow, count: number): MessageWindow {
  if (window.messages.length <= count) return window;
  return { ...window, messages: window.messages.slice(-count), hasOlder: true };
}

export function keepOldest(window: MessageWindow, count: number): MessageWindow {
  if (window.messages.length <= count) return window;
  return { ...window, messages: window.messages.slice(0, count), hasNewer: true };
}

export function seqRange({ messages }: MessageWindow): [first: number, last: number] {
  return [messages[0]?.seq ?? 1, messages.at(-1)?.seq ?? 0];
}

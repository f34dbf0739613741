import { type ChatRoom, limits, type Message, type MessageChanges } from "@repo/models";
import type { Api } from "../rest/api.ts";
import type { LiveRoom } from "./live-room.ts";
import type { MessageWindow } from "./message-window.ts";
import { lastSeq } from "./room-state.ts";

export const pageSize = limits.defaultPageSize;

// Replaying more than this would cost more requests than loading a page afresh is worth.
const replayedChanges = 1000;

/**
 * The page below `beforeSeq`, or the latest. It takes the version of `room`, which was read before it:
 * a change that falls between the two is then applied twice, which is harmless, and not missed.
 */
export async function fetchPage(api: Api, room: ChatRoom, beforeSeq?: number): Promise<MessageWindow> {
  const { items, nextCursor } = await api.listMessages({ id: room.id, beforeSeq, limit: pageSize });
  return {
    messages: items.toReversed(),
    version: room.version,
    hasOlder: nextCursor !== null,
    hasNewer: beforeSeq !== undefined && beforeSeq <= lastSeq(room),
  };
}

/**
 * The latest page, of a room that has not been read yet. Changes commit in order of version, so every change up to
 * the highest on the page came before it.
 */
export async function fetchLatestPage(api: Api, id: string): Promise<MessageWindow> {
  const { items, nextCursor } = await api.listMessages({ id, limit: pageSize });
  return {
    messages: items.toReversed(),
    version: Math.max(0, ...items.map((message) => message.version)),
    hasOlder: nextCursor !== null,
    hasNewer: false,
  };
}

/** The room's early page, if it has one and the latest page is what is wanted. */
export function takeEarlyPage(live: LiveRoom | undefined, beforeSeq?: number): LiveRoom["earlyPage"] {
  const page = live?.earlyPage;
  delete live?.earlyPage;
  return beforeSeq === undefined ? page : undefined;
}

/**
 * Every change after `since`, or `undefined` if they are too many to replay. They come as one lot,
 * because an edit moves a message to a later page, and the pages before it then have a hole.
 */
export async function fetchChanges(
  api: Api,
  room: ChatRoom,
  since: number,
): Promise<Omit<MessageChanges, "hasMore"> | undefined> {
  if (room.version - since > replayedChanges) return undefined;
  const items: Message[] = [];
  let version = since;
  while (items.length <= replayedChanges) {
    const page = await api.listChanges({ id: room.id, since: version, limit: limits.maxPageSize });
    items.push(...page.items);
    version = page.version;
    if (!page.hasMore) return { items, version };
  }
  return undefined;
}

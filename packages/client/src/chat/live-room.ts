import type { ChatRoom, Message } from "@repo/models";
import { type ChangeLog, createChangeLog, gapGraceMs } from "../sync/change-log.ts";
import { reuse } from "../sync/loadable.ts";
import type { Context } from "./context.ts";
import type { MessageWindow } from "./message-window.ts";
import { advance, type Head, isBehind, lastSeq, mergeRooms } from "./room-state.ts";

/** One of my rooms. It applies what it hears, and fetches itself when that leaves it behind its head. */
export type LiveRoom = {
  /** `undefined` until the first fetch. */
  get(): ChatRoom | undefined;
  /** The highest counters heard of. */
  head(): Head;
  changes: Omit<ChangeLog<Message>, "add">;
  /** Its latest messages, if they were asked for together with the list. A timeline takes them, once. */
  earlyPage?: Promise<MessageWindow | undefined>;
  hearChanges(changes: Message[]): void;
  hearHead(head: Partial<Head>): void;
  adopt(fetched: ChatRoom): void;
  markRead(seq: number): void;
  /** Catches up with a fetched head, without waiting for late events. */
  repairNow(head: Head): void;
  dispose(): void;
};

const readMarkIntervalMs = 250;

export function createLiveRoom(
  { api, userId, scheduler }: Context,
  id: string,
  onChange: () => void,
): LiveRoom {
  const changes = createChangeLog<Message>();
  let room: ChatRoom | undefined;
  let head: Head = { version: 0, revision: 0, lastReadSeq: 0, peerLastReadSeq: null };
  let unsentReadSeq: number | undefined;
  let nextReadMarkAt = 0;
  let isDisposed = false;

  // A refusal removes nothing: membership is for the heads to decide.
  const repair = scheduler.createTask(async () => {
    if (isDisposed || !isBehind(room, head)) return;
    merge(await api.getChatRoom({ id }));
    onChange();
  });

  const sendReadMark = scheduler.createTask(async () => {
    const seq = unsentReadSeq;
    if (isDisposed || !room || seq === undefined) return;
    nextReadMarkAt = performance.now() + readMarkIntervalMs;
    const lastReadSeq = Math.min(seq, lastSeq(room));
    await api.markRead({ id, seq });
    if (unsentReadSeq === seq) unsentReadSeq = undefined;
    hearHead({ lastReadSeq });
  });

  function advanced(from: ChatRoom): ChatRoom {
    return advance(from, head, changes.after(from.version), userId);
  }

  function raiseHead(heard: Partial<Head>): void {
    head = {
      version: Math.max(head.version, heard.version ?? 0),
      revision: Math.max(head.revision, heard.revision ?? 0),
      lastReadSeq: Math.max(head.lastReadSeq, heard.lastReadSeq ?? 0),
      peerLastReadSeq: Math.max(head.peerLastReadSeq ?? 0, heard.peerLastReadSeq ?? 0),
    };
  }

  function hearHead(heard: Partial<Head>): void {
    raiseHead(heard);
    room &&= advanced(room);
    if (isBehind(room, head)) repair.request(gapGraceMs);
    onChange();
  }

  function merge(fetched: ChatRoom): void {
    // With the events that overtook the response, it is usually as new as what is held in every part.
    const fresh = advanced(fetched);
    room = reuse(room, room ? advanced(mergeRooms(room, fresh)) : fresh);
    raiseHead(fetched);
  }

  return {
    get: () => room,
    head: () => head,
    changes,
    hearHead,
    adopt(fetched) {
      merge(fetched);
      hearHead(fetched);
    },
    hearChanges(heard) {
      changes.add(heard);
      hearHead({ version: Math.max(0, ...heard.map((change) => change.version)) });
    },
    markRead(seq) {
      if (!room || seq <= Math.max(room.lastReadSeq, unsentReadSeq ?? 0)) return;
      unsentReadSeq = seq;
      sendReadMark.request(nextReadMarkAt - performance.now());
      // The badge clears at once. The mark is retried until the server has it too.
      if (seq >= lastSeq(room)) hearHead({ lastReadSeq: lastSeq(room) });
    },
    repairNow(fetched) {
      raiseHead(fetched);
      room &&= advanced(room);
      if (isBehind(room, head)) repair.runNow();
    },
    dispose() {
      isDisposed = true;
    },
  };
}

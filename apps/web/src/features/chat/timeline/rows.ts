import type { OutboxEntry } from "@repo/client/chat";
import type { Message } from "@repo/models";
import { dayOf } from "../dates.ts";

/** A stored message, or one of mine that is still on its way. */
export type Row = Message | OutboxEntry;

export function isStored(row: Row): row is Message {
  return "seq" in row;
}

export function senderOf(row: Row, myId: string): string {
  return isStored(row) ? row.senderUserId : myId;
}

/** The same before and after a message is stored, so that its bubble stays in place. */
export function keyOf(row: Row, myId: string): string {
  return `${senderOf(row, myId)}:${row.clientId}`;
}

const groupMs = 5 * 60 * 1000;

/** Looks only backwards, so that a new message changes no row above it. */
export function placeOf(
  row: Row,
  previous: Row | undefined,
  myId: string,
): { startsDay: boolean; startsGroup: boolean } {
  if (!previous || dayOf(previous.createdAt) !== dayOf(row.createdAt))
    return { startsDay: true, startsGroup: true };

  const pauseMs = Date.parse(row.createdAt) - Date.parse(previous.createdAt);
  return {
    startsDay: false,
    startsGroup: senderOf(previous, myId) !== senderOf(row, myId) || pauseMs > groupMs,
  };
}

import type { ChatRoom, Invite } from "@repo/models";
import { expect } from "vitest";
import { fetchHistory } from "../fetch-history.ts";
import type { Device } from "./device.ts";

/** The invariant: a client that applied events equals a client that fetched afresh. */
export async function expectFreshState(device: Device): Promise<void> {
  const { chat, user } = device;
  const { items: rooms } = await user.api.listChatRooms();
  const { items: invites } = await user.api.listInvites();

  expect(chat.rooms.get().items.map(withoutPresence), "rooms").toEqual(rooms.map(withoutPresence));
  expect(chat.invites.get().items.map(whoAndWhere), "invites").toEqual(invites.map(whoAndWhere));
  expect(
    chat.outbox.entries.get().filter((entry) => entry.failure === null),
    "pending sends",
  ).toEqual([]);

  for (const [id, timeline] of device.timelines) {
    const isMember = rooms.some((room) => room.id === id);
    const history = isMember ? await fetchHistory(user.api, id) : [];
    const { status, messages, unsent, quoted, hasOlder, hasNewer } = timeline.state.get();
    const from = hasOlder ? (messages[0]?.seq ?? 1) - 1 : 0;
    const to = hasNewer ? messages.at(-1)?.seq : undefined;

    expect(status, "timeline status").toBe(isMember ? "ready" : "failed");
    expect(messages, "timeline").toEqual(history.slice(from, to));

    const quotedIds = new Set([...messages, ...unsent].map(({ replyToId }) => replyToId));
    const quotes = history.filter((message) => quotedIds.has(message.id));
    expect(quoted, "quotes").toEqual(new Map(quotes.map((message) => [message.id, message])));
  }
}

/** Whatever left the outbox is stored once, in the order of writing. `stored` has each room's clientIds. */
export function expectSendsStored({ chat, written }: Device, stored: Map<string, string[]>): void {
  const refused = new Set(chat.outbox.entries.get().map((entry) => entry.clientId));
  const mine = new Set(written.map((entry) => entry.clientId));

  for (const [id, clientIds] of stored) {
    const acknowledged = written.filter((entry) => entry.chatRoomId === id && !refused.has(entry.clientId));
    expect(
      clientIds.filter((clientId) => mine.has(clientId)),
      "stored sends",
    ).toEqual(acknowledged.map((entry) => entry.clientId));
  }
}

function withoutPresence(room: ChatRoom): ChatRoom {
  return { ...room, participants: room.participants.map((user) => ({ ...user, online: false })) };
}

// No event tells an invitee that the room's name or head count changed. The periodic check does.
function whoAndWhere({ inviter, chatRoom }: Invite): string[] {
  return [inviter.id, chatRoom.id];
}

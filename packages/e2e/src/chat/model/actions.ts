import { randomUUID } from "node:crypto";
import type { Message } from "@repo/models";
import type { Device } from "./device.ts";

/** `pick` chooses among whatever the action needs to choose from. */
type Situation = { device: Device; id: string; otherUserId: string; pick: number };

type Action = { weight: number; run(situation: Situation): unknown };

/** What people do. Nothing checks first whether it is allowed: refusals are part of the test. */
export const actions = {
  send: {
    weight: 24,
    run: ({ device, id }) =>
      device.written.push(device.chat.outbox.send({ chatRoomId: id, content: "Hello" })),
  },
  reply: {
    weight: 8,
    run: ({ device, id, pick }) => {
      const replyToId = choose(visible(device, id), pick)?.id;
      device.written.push(device.chat.outbox.send({ chatRoomId: id, content: "Yes", replyToId }));
    },
  },
  react: {
    weight: 10,
    run: ({ device, id, pick }) => {
      const message = choose(visible(device, id), pick);
      return message && device.chat.setReaction(message.id, pick % 7 < 4 ? "👍" : "❤", pick % 5 < 3);
    },
  },
  edit: {
    weight: 6,
    run: (situation) =>
      withOwnMessage(situation, ({ id }) => situation.device.chat.editMessage(id, randomUUID())),
  },
  delete: {
    weight: 6,
    run: (situation) => withOwnMessage(situation, ({ id }) => situation.device.chat.deleteMessage(id)),
  },
  read: {
    weight: 8,
    run: ({ device, id, pick }) => device.chat.markRead(id, shown(device, id).at(-1 - (pick % 3))?.seq ?? 0),
  },

  join: { weight: 8, run: ({ device, id }) => device.chat.joinRoom(id) },
  leave: { weight: 3, run: ({ device, id }) => device.chat.leaveRoom(id) },
  remove: {
    weight: 5,
    run: ({ device, id, otherUserId }) => device.client.api.removeParticipant({ id, userId: otherUserId }),
  },
  invite: {
    weight: 6,
    run: ({ device, id, otherUserId }) => device.client.api.createInvite({ id, userId: otherUserId }),
  },
  decline: { weight: 1, run: ({ device, id }) => device.chat.declineInvite(id) },
  renameRoom: { weight: 2, run: ({ device, id }) => device.chat.updateRoom(id, { name: randomUUID() }) },
  renameMyself: {
    weight: 1,
    run: ({ device, pick }) => device.client.api.updateMe({ name: `Name ${pick}` }),
  },
  closeRoom: { weight: 1, run: ({ device, id }) => device.chat.closeRoom(id) },

  loadOlder: { weight: 3, run: ({ device, id }) => device.timelines.get(id)?.loadOlder() },
  loadNewer: { weight: 2, run: ({ device, id }) => device.timelines.get(id)?.loadNewer() },
  jump: { weight: 2, run: ({ device, id, pick }) => device.timelines.get(id)?.jumpTo(1 + pick) },
  jumpToLatest: { weight: 2, run: ({ device, id }) => device.timelines.get(id)?.jumpToLatest() },

  disconnect: { weight: 3, run: ({ device }) => device.client.socket.disconnect() },
  reconnect: { weight: 6, run: ({ device }) => device.client.socket.connect() },
  reload: { weight: 2, run: ({ device }) => device.reload() },
  checkHeads: { weight: 4, run: ({ device }) => device.chat.refresh() },
} satisfies Record<string, Action>;

export type ActionName = keyof typeof actions;

function shown(device: Device, id: string): Message[] {
  return device.timelines.get(id)?.state.get().messages ?? [];
}

/** What is on screen, the quotes first. */
function visible(device: Device, id: string): Message[] {
  return [...(device.timelines.get(id)?.state.get().quoted.values() ?? []), ...shown(device, id)];
}

/** One of the first, which are quoted, or of the latest, where changes collide, and now and then any. */
function choose(messages: Message[], pick: number): Message | undefined {
  if (pick % 4 === 0) return messages[pick % messages.length];
  return messages.at(pick % 4 === 1 ? pick % 3 : -1 - ((pick % 3) % messages.length));
}

function withOwnMessage({ device, id, pick }: Situation, act: (message: Message) => unknown): unknown {
  const own = visible(device, id).filter((message) => message.senderUserId === device.user.id);
  const message = choose(own, pick);
  return message && act(message);
}

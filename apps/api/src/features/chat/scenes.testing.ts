import { randomUUID } from "node:crypto";
import type { Client } from "@repo/client";
import type { ChatRoom, Message, NewChatRoom } from "@repo/models";
import { recordEvents } from "@repo/testing/record-events";
import type { TestServer, TestUser } from "#kit/testing";

// Where the chat's tests start from. Everyone is connected, and has no events on record.

type Scene = { owner: TestUser; member: TestUser; outsider: TestUser; id: string };

export async function groupRoom(server: TestServer, settings: Partial<NewChatRoom> = {}): Promise<Scene> {
  return scene(server, async (owner, member) => {
    const room = await owner.api.createChatRoom({ name: randomUUID(), ...settings });
    await owner.api.createInvite({ id: room.id, userId: member.id });
    return member.api.joinChatRoom({ id: room.id });
  });
}

export function directRoom(server: TestServer): Promise<Scene> {
  return scene(server, (owner, member) => owner.api.openDirectRoom({ userId: member.id }));
}

export function send(
  sender: Client,
  chatRoomId: string,
  content: string,
  attachmentIds?: string[],
): Promise<Message> {
  return sender.socket.emit("message.create", { chatRoomId, clientId: randomUUID(), content, attachmentIds });
}

async function scene(
  server: TestServer,
  open: (owner: TestUser, member: TestUser) => Promise<ChatRoom>,
): Promise<Scene> {
  const users = await Promise.all([server.connectUser(), server.connectUser(), server.connectUser()]);
  const [owner, member, outsider] = users;
  const { id } = await open(owner, member);
  for (const recording of users.map((user) => recordEvents(user.socket))) {
    await recording.flush();
    recording.clear();
  }
  return { owner, member, outsider, id };
}

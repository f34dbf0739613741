import { randomUUID } from "node:crypto";
import type { chatContract } from "@repo/models";
import { type AccessRules, drawPicture, type Scene, type TestServer, type TestUser } from "#kit/testing";

/** A public group room, with a message by the caller if they have ever been in it, and else by `bystander`. */
export type RoomScene = Scene & { id: string; messageId: string; bystander: TestUser; stranger: TestUser };

export const roles = ["anonymous", "outsider", "member", "removed member", "creator"] as const;

export async function arrange(
  server: TestServer,
  role: (typeof roles)[number],
  kind: "group" | "direct" = "group",
): Promise<RoomScene> {
  const { addUser } = server;
  const [owner, bystander, stranger, other] = await Promise.all([addUser(), addUser(), addUser(), addUser()]);
  const { id } = await (kind === "group"
    ? owner.api.createChatRoom({ name: randomUUID() })
    : owner.api.openDirectRoom({ userId: bystander.id }));
  await bystander.api.joinChatRoom({ id });

  const user = role === "creator" ? owner : other;
  const wasInRoom = role !== "anonymous" && role !== "outsider";
  if (wasInRoom) await user.api.joinChatRoom({ id });
  const author = wasInRoom ? user : bystander;
  const message = await author.api.createMessage({ id, clientId: "old", content: "Hello" });
  if (role === "removed member") await owner.api.removeParticipant({ id, userId: user.id });

  const client = role === "anonymous" ? server.client() : user;
  return { ...client, server, userId: user.id, id, messageId: message.id, bystander, stranger };
}

async function sentPicture({ bystander, id }: RoomScene): Promise<{ id: string }> {
  const picture = await bystander.api.uploadAttachment({ file: await drawPicture() });
  await bystander.api.createMessage({ id, ...draft, attachmentIds: [picture.id] });
  return picture;
}

const [ok, signIn, no, none] = ["ok", "UNAUTHORIZED", "FORBIDDEN", "NOT_FOUND"] as const;
const anyone = [signIn, ok, ok, ok, ok];
const members = [signIn, no, ok, no, ok];
const creator = [signIn, no, no, no, ok];

const draft = { clientId: "new", content: "Hello" };

export const accessRules: AccessRules<typeof chatContract, RoomScene> = {
  listChatRooms: [anyone, ({ api }) => api.listChatRooms()],
  listLobby: [anyone, ({ api }) => api.listLobby()],
  getLobbyRoom: [anyone, ({ api, id }) => api.getLobbyRoom({ id })],
  listChatRoomHeads: [anyone, ({ api }) => api.listChatRoomHeads()],
  createChatRoom: [anyone, ({ api, id }) => api.createChatRoom({ name: `After ${id}` })],
  openDirectRoom: [anyone, ({ api, stranger }) => api.openDirectRoom({ userId: stranger.id })],
  getChatRoom: [members, ({ api, id }) => api.getChatRoom({ id })],
  updateChatRoom: [creator, ({ api, id }) => api.updateChatRoom({ id, isPrivate: true })],
  closeChatRoom: [creator, ({ api, id }) => api.closeChatRoom({ id })],
  markRead: [members, ({ api, id }) => api.markRead({ id, seq: 1 })],
  "lobby.watch": [anyone, ({ socket }) => socket.emit("lobby.watch", { isWatching: true })],

  joinChatRoom: [[signIn, ok, ok, no, ok], ({ api, id }) => api.joinChatRoom({ id })],
  leaveChatRoom: [members, ({ api, id }) => api.leaveChatRoom({ id })],
  listParticipants: [members, ({ api, id }) => api.listParticipants({ id })],
  removeParticipant: [
    creator,
    ({ api, id, bystander }) => api.removeParticipant({ id, userId: bystander.id }),
  ],
  createInvite: [members, ({ api, id, stranger }) => api.createInvite({ id, userId: stranger.id })],
  listInvites: [anyone, ({ api }) => api.listInvites()],
  declineInvite: [[signIn, none, none, none, none], ({ api, id }) => api.declineInvite({ id })],
  listRoomInvites: [creator, ({ api, id }) => api.listRoomInvites({ id })],
  withdrawRoomInvite: [
    creator,
    ({ api, id, stranger }) => api.withdrawRoomInvite({ id, userId: stranger.id }),
  ],

  listMessages: [members, ({ api, id }) => api.listMessages({ id })],
  listMessagesById: [members, ({ api, id, messageId }) => api.listMessagesById({ id, ids: [messageId] })],
  listChanges: [members, ({ api, id }) => api.listChanges({ id, since: 0 })],
  searchMessages: [members, ({ api, id }) => api.searchMessages({ q: "Hello", chatRoomId: id })],
  createMessage: [members, ({ api, id }) => api.createMessage({ id, ...draft })],
  editMessage: [members, ({ api, messageId }) => api.editMessage({ id: messageId, content: "Edited" })],
  deleteMessage: [members, ({ api, messageId }) => api.deleteMessage({ id: messageId })],
  "message.create": [
    members,
    ({ socket, id }) => socket.emit("message.create", { chatRoomId: id, ...draft }),
  ],
  addReaction: [members, ({ api, messageId }) => api.addReaction({ id: messageId, emoji: "👍" })],
  removeReaction: [members, ({ api, messageId }) => api.removeReaction({ id: messageId, emoji: "👍" })],

  uploadAttachment: [anyone, ({ api }) => api.uploadAttachment({ file: new File(["Notes"], "notes.txt") })],
  downloadAttachment: [members, async (scene) => scene.api.downloadAttachment(await sentPicture(scene))],
  downloadThumbnail: [members, async (scene) => scene.api.downloadThumbnail(await sentPicture(scene))],
  "typing.set": [members, ({ socket, id }) => socket.emit("typing.set", { chatRoomId: id, isTyping: true })],
  "typing.watch": [members, ({ socket, id }) => socket.emit("typing.watch", { chatRoomId: id })],
};

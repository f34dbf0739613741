import { expect, test } from "vitest";
import { Attachment } from "./attachments.ts";
import { Message, NewMessage } from "./messages.ts";
import { LobbyRoom, NewChatRoom } from "./rooms.ts";

const id = crypto.randomUUID();
const isValid = (changes) =>
  NewMessage.safeParse({ chatRoomId: id, clientId: "a", content: "", ...changes }).success;

test("a message needs text or an attachment, and takes at most ten", () => {
  expect(isValid({ content: " \n" })).toBe(false);
  expect(isValid({ attachmentIds: Array(10).fill(id) })).toBe(true);
  expect(isValid({ attachmentIds: Array(11).fill(id) })).toBe(false);
});

test.for([
  ["name", "x".repeat(60), "x".repeat(61), "60"],
  ["description", "x".repeat(500), "x".repeat(501), "500"],
  ["maxParticipants", 1000, 1001, "1,000"],
])("a room's %s has a limit, which the refusal names", ([field, most, tooMuch, limit]) => {
  expect(NewChatRoom.parse({ name: "Room", [field]: most })[field]).toBe(most);
  expect(NewChatRoom.safeParse({ name: "Room", [field]: tooMuch }).error.issues).toMatchObject([
    { path: [field], message: expect.stringContaining(limit) },
  ]);
});

test("an attachment type from a newer server falls back to a file", () => {
  expect(Attachment.shape.type.parse("hologram")).toBe("file");
});

test("what an older server leaves out has a default", () => {
  expect(Message.pick({ replyToId: true, reactions: true }).parse({})).toEqual({
    replyToId: null,
    reactions: [],
  });
  expect(LobbyRoom.pick({ needsInvite: true }).parse({})).toEqual({ needsInvite: false });
});

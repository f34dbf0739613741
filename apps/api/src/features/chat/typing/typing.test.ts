import { expect } from "vitest";
import { test } from "#kit/testing";
import { groupRoom } from "../scenes.testing.ts";

test("typing reaches only the other members who watch the room", async ({ server }) => {
  const { owner, member, outsider, id: chatRoomId } = await groupRoom(server);
  const otherTab = await server.connect(member);
  for (const user of [owner, member]) await user.socket.emit("typing.watch", { chatRoomId });
  await expect(outsider.socket.emit("typing.watch", { chatRoomId })).rejects.toBeApiError("FORBIDDEN");

  await owner.socket.emit("typing.set", { chatRoomId, isTyping: true });

  await expect(member.socket).toReceiveEvent("typing.changed", {
    chatRoomId,
    userId: owner.id,
    isTyping: true,
  });
  for (const client of [owner, otherTab, outsider])
    await expect(client.socket).not.toReceiveEvent("typing.changed");
});

test("it stops for one who looks away, and for one who is removed", async ({ server }) => {
  const { owner, member, outsider, id } = await groupRoom(server);
  await outsider.api.joinChatRoom({ id });
  for (const user of [member, outsider]) await user.socket.emit("typing.watch", { chatRoomId: id });

  await outsider.socket.emit("typing.watch", { chatRoomId: null });
  await owner.api.removeParticipant({ id, userId: member.id });
  await owner.socket.emit("typing.set", { chatRoomId: id, isTyping: true });

  for (const user of [member, outsider]) await expect(user.socket).not.toReceiveEvent("typing.changed");
});

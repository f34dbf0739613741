import { setupMocks } from "@repo/testing";
import { expect, test } from "vitest";
import { setUpChat, slowReply } from "./chat.testing.ts";

const mocks = setupMocks();
const { http } = mocks;

test("quick presses end as the last one asked, though the first is slow and one fails", async () => {
  const { server, connectTab } = setUpChat(mocks, 1);
  const { chat, room } = await connectTab();
  const [{ id }] = server.messages;
  const slow = slowReply(() => server.messages[0]);
  http.route("addReaction").reply(slow.reply, { once: true });
  const removals = http.route("removeReaction").networkError();

  const presses = Promise.allSettled([true, false, true].map((isOn) => chat.setReaction(id, "❤", isOn)));
  await slow.asked;
  await chat.editMessage(id, "Time for a request that did not wait to arrive");
  expect([removals.calls, server.messages[0].reactions]).toEqual([[], []]);
  slow.release();

  expect((await presses).map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(room().lastMessage.reactions).toEqual([{ emoji: "❤️", userIds: [server.me.id] }]);
  expect(room().unreadCount).toBe(1);
});

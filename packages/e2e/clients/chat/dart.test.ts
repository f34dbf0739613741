import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { dart, hasDart } from "../dart/programs.ts";

test.runIf(hasDart)("a Dart and a TypeScript client chat through a restart of the API", async () => {
  await using server = await createTestServer();
  const [ada, dora] = [await server.connectUser(), await server.addUser()];
  const { id } = await ada.api.createChatRoom({ name: "Two languages", isPrivate: false });
  await dora.api.joinChatRoom({ id });
  const listEchoes = async () =>
    (await ada.api.listMessages({ id })).items
      .filter(({ senderUserId }) => senderUserId === dora.id)
      .map(({ content }) => content)
      .toSorted();

  const program = dart(join(import.meta.dirname, "echo.dart"), {
    API_URL: server.url,
    TOKEN: dora.token,
    ROOM_ID: id,
  });
  await expect.poll(program.output).toBe("connected\n");
  await ada.socket.emit("message.create", { chatRoomId: id, clientId: "1", content: "1 héllo 👋" });
  await expect(ada.socket).toReceiveEvent("message.created", { messages: [{ content: "echo 1 héllo 👋" }] });

  await server.restart();
  const { socket } = await server.connect(ada);
  await socket.emit("message.create", { chatRoomId: id, clientId: "2", content: "2 meanwhile" });
  await expect.poll(program.output).toBe("connected\nconnected\n");
  await socket.emit("message.create", { chatRoomId: id, clientId: "3", content: "3 afterwards" });

  await expect.poll(listEchoes).toEqual(["echo 1 héllo 👋", "echo 2 meanwhile", "echo 3 afterwards"]);
});

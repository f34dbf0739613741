import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { workspaceRoot } from "../../src/contract/workspace-copy.ts";
import { node, tsc, writeSource } from "../consumer-project.ts";
import { mypy, python } from "../python-programs.ts";

const example = (name: string) => join(workspaceRoot, "examples/chat", name);

writeSource("bot.ts", readFileSync(example("bot.ts"), "utf8").replace("@repo/client", "duplex-client"));

test("the bots type-check against the generated packages", async () => {
  expect(await tsc("bot.ts").ended).toEqual({ code: 0, output: "" });
  expect(await mypy([example("bot.py")]).ended).toMatchObject({ code: 0 }); // part: python
});

test("the npm package has the chat's state too", async () => {
  writeSource(
    "state.ts",
    'import { createChat } from "duplex-client/chat";\nconsole.log(typeof createChat);',
  );

  expect(await tsc("state.ts").ended).toEqual({ code: 0, output: "" });
  expect(await node(["state.ts"]).ended).toEqual({ code: 0, output: "function\n" });
});

test.each([
  ["TypeScript, on the packed package", (env) => node(["bot.ts"], env)],
  ["TypeScript, in the workspace", (env) => node([example("bot.ts")], env)],
  ["Python", (env) => python([example("bot.py")], env)], // part: python
])("the bot in %s signs up, accepts an invite and answers a TypeScript client", async (_, start) => {
  await using server = await createTestServer();
  const ada = await server.connectUser();
  const program = start({ API_URL: server.url, BOT_PASSWORD: "a long password" });
  await expect.poll(program.output).toContain("is listening");

  const [bot] = (await ada.api.listUsers({ q: "-bot" })).items;
  const room = await ada.api.createChatRoom({ name: "Bots", isPrivate: true });
  await ada.api.createInvite({ id: room.id, userId: bot.id });
  await expect.poll(() => ada.api.getChatRoom({ id: room.id })).toMatchObject({ participantCount: 2 });
  await ada.socket.emit("message.create", { chatRoomId: room.id, clientId: "1", content: "/echo héllo 👋" });

  await expect(ada.socket).toReceiveEvent("message.created", {
    messages: [{ senderUserId: bot.id, content: "héllo 👋" }],
  });
});

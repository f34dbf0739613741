import { createTestServer } from "@repo/api/testing";
import { expect, test } from "vitest";
import { node, tsc, writeSource } from "./consumer-project.ts";

test("the packed package type-checks and works outside the workspace", async () => {
  await using server = await createTestServer();
  writeSource(
    "sign-up.ts",
    `import { ApiError, createClient, CurrentUser } from "duplex-client";

    const url = process.env.API_URL ?? "";
    const account = { email: "ada@example.com", password: "a long password", name: "Ada", username: "ada" };
    const { token } = await createClient({ url }).api.signUp(account);
    const { api, socket } = createClient({ url, token });
    const me: CurrentUser = CurrentUser.parse(await api.getMe());
    await socket.connect();
    const { onlineUserIds } = await socket.emit("presence.watch", { userIds: [me.id] });
    socket.disconnect();
    const error = await api.getUser({ id: crypto.randomUUID() }).catch((error: unknown) => error);
    console.log(me.username, onlineUserIds.length, error instanceof ApiError && error.code);`,
  );

  expect(await tsc("sign-up.ts").ended).toEqual({ code: 0, output: "" });
  expect(await node(["sign-up.ts"], { API_URL: server.url }).ended).toEqual({
    code: 0,
    output: "ada 1 NOT_FOUND\n",
  });
});

test("its types catch mistakes", async () => {
  writeSource(
    "mistakes.ts",
    `import { createClient } from "duplex-client";
    const { api, socket } = createClient({ url: "" });
    api.getUser({});
    (await api.getMe()).nickname;
    socket.emit("presence.watch", { userIds: 1 });
    socket.on("user.deleted", (event) => event.user);`,
  );

  const { output } = await tsc("mistakes.ts").ended;

  expect(output.match(/(?<=^mistakes\.ts\()\d+/gm)).toEqual(["3", "4", "5", "6"]);
});

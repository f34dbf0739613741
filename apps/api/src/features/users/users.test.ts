import { recordEvents } from "@repo/testing/record-events";
import sharp from "sharp";
import { expect } from "vitest";
import { drawPicture, readFixture, request, storages, test } from "#kit/testing";
import { shareTeam } from "../../testing/share-team.ts";

const usernames = (page) => page.items.map((user) => user.username);

test("people are listed page by page, and found by any part of their name, literally", async ({ server }) => {
  const { api, id } = await server.addUser({ username: "ada", name: "Ада 100%" });
  for (const username of ["chie", "ben"])
    await shareTeam(server, [{ id }, await server.addUser({ username })]);

  const first = await api.listUsers({ limit: 2 });
  const second = await api.listUsers({ limit: 2, cursor: first.nextCursor });
  expect([usernames(first), usernames(second), second.nextCursor]).toEqual([["ada", "ben"], ["chie"], null]);

  expect(usernames(await api.listUsers({ q: "АДА" }))).toEqual(["ada"]);
  expect(usernames(await api.listUsers({ q: "%" }))).toEqual(["ada"]);
  expect(usernames(await api.listUsers({ q: "HI" }))).toEqual(["chie"]);
  expect(usernames(await api.listUsers({ q: "@chie" }))).toEqual(["chie"]);
});

test("nobody else receives an email address", async ({ server }) => {
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  await shareTeam(server, [ada, ben]);
  expect(await ada.api.getMe()).toMatchObject({ email: ada.email, phone: null });

  for (const line of ["GET /api/v1/users", `GET /api/v1/users/${ada.id}`]) {
    expect(await (await request(server, line, ben)).text()).not.toMatch(/email|phone|@/);
  }
});

test("profile changes reach teammates", async ({ server }) => {
  const [ada, ben] = [await server.addUser({ name: "Ada" }), await server.connectUser()];
  await shareTeam(server, [ada, ben]);

  await ada.api.updateMe({ status: "Away" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { name: "Ada", status: "Away" } });
  expect(await ada.api.updateMe({ status: "" })).toMatchObject({ status: null });
});

test("a profile is cleaned, and takes no other fields", async ({ server }) => {
  const ada = await server.addUser();
  const body = {
    name: " Ada\u202e\u200b\nL ",
    username: " Ada.L ",
    email: "x@example.com",
    phoneNumber: "+15550100123",
  };

  const response = await request(server, "PATCH /api/v1/users/me", { token: ada.token, body });

  expect(await response.json()).toMatchObject({
    name: "Ada L",
    username: "ada.l",
    email: ada.email,
    phone: null,
  });
});

test("a username that differs only in case is taken", async ({ server }) => {
  await server.addUser({ username: "ada" });
  const { api } = await server.addUser();
  await expect(api.updateMe({ username: "ADA" })).rejects.toBeApiError("NAME_TAKEN", {
    fields: { username: expect.any(Array) },
  });
});

test.for(Object.entries(storages))(
  "an avatar %s is made square, and replaces the last",
  async ([, start]) => {
    const { server, countStored } = await start();
    const { api } = await server.addUser();

    const first = await api.setAvatar({ file: await drawPicture(900, 300) });
    const picture = await (await fetch(first.avatarUrl)).bytes();
    expect(await sharp(picture).metadata()).toMatchObject({ format: "webp", width: 256, height: 256 });

    const second = await api.setAvatar({ file: await drawPicture() });
    await expect.poll(async () => (await fetch(first.avatarUrl)).status).toBe(404);
    await expect(await fetch(second.avatarUrl)).toHaveStatus(200);
    expect(await api.removeAvatar()).toMatchObject({ avatarUrl: null });
    await expect.poll(countStored).toBe(0);
  },
);

test("an avatar keeps its transparency, in any format", async ({ server }) => {
  const { api } = await server.addUser();
  for (const name of ["clear.tiff", "clear.heic", "frames.avif"]) {
    const { avatarUrl } = await api.setAvatar({ file: new File([await readFixture(name)], name) });
    const { isOpaque } = await sharp(await (await fetch(avatarUrl)).bytes()).stats();
    expect([name, isOpaque]).toEqual([name, false]);
  }
});

test("an avatar must be a picture, whatever its name", async ({ server }) => {
  const { api } = await server.addUser();
  const file = new File(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], "me.png");
  await expect(api.setAvatar({ file })).rejects.toBeApiError("VALIDATION_FAILED");
});

test("presence goes only to watchers, and lasts until the last tab closes", async ({ server }) => {
  const [watcher, other, ada] = [
    await server.connectUser(),
    await server.connectUser(),
    await server.addUser(),
  ];
  await shareTeam(server, [watcher, other, ada]);
  const userIds = [ada.id, other.id];
  expect(await watcher.socket.emit("presence.watch", { userIds })).toEqual({ onlineUserIds: [other.id] });

  const tabs = [await server.connect(ada), await server.connect(ada)];
  await expect(watcher.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: true });

  tabs[0].socket.disconnect();
  await recordEvents(tabs[1].socket).flush();
  expect(await watcher.api.getUser({ id: ada.id })).toMatchObject({ online: true });
  await expect(watcher.socket).not.toReceiveEvent("presence.changed", { userId: ada.id });

  tabs[1].socket.disconnect();
  await expect(watcher.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: false });
  await expect(other.socket).not.toReceiveEvent("presence.changed");
});

test("deleting an account erases its profile and credentials, and closes its sockets", async ({ server }) => {
  const [ada, ben] = [await server.signUp({ username: "ada" }), await server.connectUser()];
  await shareTeam(server, [ben, ada]);
  await ada.socket.connect();
  const { avatarUrl } = await ada.api.setAvatar({ file: await drawPicture() });
  await ada.api.requestPasswordReset({ email: ada.email });

  await ada.api.deleteMe();

  await expect(ben.socket).toReceiveEvent("user.deleted", { userId: ada.id });
  await expect.poll(() => ada.socket.state.get()).toBe("signed-out");
  await expect.poll(async () => (await fetch(avatarUrl)).status).toBe(404);
  await expect(ben.api.getUser({ id: ada.id })).rejects.toBeApiError("NOT_FOUND");
  await expect(server.client().api.signIn(ada)).rejects.toBeApiError("UNAUTHORIZED");
  expect((await server.db.query("select id from accounts union select id from verifications")).rows).toEqual(
    [],
  );
  expect((await server.signUp({ username: "ada" })).id).not.toBe(ada.id);
});

import { expect } from "vitest";
import { test } from "#kit/testing";

test("people who share no team know of each other, from sign-up to deletion", async ({ server }) => {
  const [ben, other] = [await server.connectUser(), await server.connectUser()];

  const ada = await server.signUp({ name: "Ada" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { id: ada.id, name: "Ada" } });
  expect((await ben.api.listUsers()).items).toHaveLength(3);
  expect(await ben.api.getUser({ id: ada.id })).toMatchObject({ name: "Ada" });

  await ada.api.updateMe({ status: "Away" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { name: "Ada", status: "Away" } });

  const userIds = [ada.id, other.id];
  expect(await ben.socket.emit("presence.watch", { userIds })).toEqual({ onlineUserIds: [other.id] });
  await ada.socket.connect();
  await expect(ben.socket).toReceiveEvent("presence.changed", { userId: ada.id, online: true });
  await expect(other.socket).not.toReceiveEvent("presence.changed");

  await ada.api.deleteMe();
  await expect(ben.socket).toReceiveEvent("user.deleted", { userId: ada.id });
});

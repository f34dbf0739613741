import { expect } from "vitest";
import { test } from "#kit/testing";

test("a click reaches everyone", async ({ server }) => {
  const [ada, ben] = [await server.connectUser(), await server.connectUser()];

  expect(await ada.socket.emit("counter.decrement", {})).toMatchObject({ value: -1 });

  await expect(ben.socket).toReceiveEvent("counter.changed", { value: -1 });
});

test("concurrent clicks all count, and everyone's latest revision has the same value", async ({ server }) => {
  const users = await Promise.all([1, 2, 3].map(() => server.connectUser()));
  const clicks = [...Array(20).fill("counter.increment"), ...Array(5).fill("counter.decrement")];

  await Promise.all(users.flatMap((user) => clicks.map((click) => user.socket.emit(click, {}))));

  const expected = { value: 45, revision: 75 };
  for (const user of users) await expect(user.socket).toReceiveEvent("counter.changed", expected);
  expect(await users[0].api.getCounter()).toEqual(expected);
});

test("the value survives a restart", async ({ server }) => {
  const ada = await server.connectUser();
  await ada.socket.emit("counter.increment", {});

  await server.restart();

  expect(await ada.api.getCounter()).toMatchObject({ value: 1 });
});

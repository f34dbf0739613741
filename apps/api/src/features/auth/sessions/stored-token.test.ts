import { expect, onTestFinished, vi } from "vitest";
import { test } from "#kit/testing";

const storedTokens = async ({ db }) =>
  (await db.query("select token from sessions")).rows.map(({ token }) => token);

async function expectCopyUseless(server, user) {
  const [stored] = await storedTokens(server);
  expect(stored).not.toContain(user.token);
  for (const token of [stored, stored.replace(/.*:/, "")]) {
    await expect(server.client(token).api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  }
  expect(await server.client((await user.api.getJwt()).token).api.getMe()).toMatchObject({ id: user.id });
}

async function addUserOfEarlierRelease(server) {
  const user = await server.addUser();
  await server.db.query("update sessions set token = $1", [user.token]);
  return user;
}

test("a copy of the database signs nobody in", async ({ server }) => {
  await expectCopyUseless(server, await server.signUp());
});

test("an earlier release's token is hashed at the start, and goes on working", async ({ server }) => {
  const ada = await addUserOfEarlierRelease(server);

  await server.restart();

  await expectCopyUseless(server, ada);
});

test("not while a node of that release may still need it, but at the hourly clean-up", async ({ server }) => {
  const ada = await addUserOfEarlierRelease(server);
  // The test's own connection is then older than the node.
  const uptime = vi.spyOn(process, "uptime").mockReturnValue(0);
  onTestFinished(() => uptime.mockRestore());

  await server.restart();
  expect(await storedTokens(server)).toEqual([ada.token]);
  expect(await ada.api.getMe()).toMatchObject({ id: ada.id });

  uptime.mockReturnValue(601);
  await server.runSchedule("delete-expired-sessions");
  await expectCopyUseless(server, ada);
});

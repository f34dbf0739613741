import { expect, test } from "vitest";
import { request } from "#kit/testing";
import { callerWith, shareAccountsScene } from "../../../testing/accounts.ts";
import { toStoredToken } from "./stored-token.ts";

const scene = shareAccountsScene();
const firefox = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:140.0) Gecko/20100101 Firefox/140.0";

async function signInFrom(userAgent, phoneNumber) {
  const api = callerWith(scene.server, { "user-agent": userAgent });
  const { token, user } = await api.signInWithPhone(await scene.textCode(phoneNumber));
  return { ...user, token, ...scene.server.client(token) };
}

test("the list has my live sessions with their devices and last use, page by page, and no token", async () => {
  const { server } = scene;
  const laptop = await signInFrom(firefox);
  const [script, expired] = [
    await signInFrom("curl/8.5.0", laptop.phone),
    await signInFrom("", laptop.phone),
  ];
  const age = (token, time) =>
    server.db.query("update sessions set expires_at = expires_at - $2::interval where token = $1", [
      toStoredToken(token),
      time,
    ]);
  await Promise.all([
    age(expired.token, "31 days"),
    age(laptop.token, "1 hour"),
    age(script.token, "1 hour"),
  ]);

  const first = await laptop.api.listAuthSessions({ limit: 1 });
  const second = await laptop.api.listAuthSessions({ cursor: first.nextCursor });

  const minutesIdle = ({ lastUsedAt }) =>
    Math.floor((Date.now() - Date.parse(lastUsedAt)) / 60_000 / 30) * 30;
  expect(
    [...first.items, ...second.items].map((one) => [one.device, one.isCurrent, minutesIdle(one)]),
  ).toEqual([
    ["curl", false, 60],
    ["Firefox on macOS", true, 0],
  ]);
  expect(await (await request(server, "GET /api/auth/sessions", laptop)).text()).not.toContain(script.token);
});

test("ending one closes its sockets and no others, and nobody else can end it", async () => {
  const { server } = scene;
  const laptop = await signInFrom(firefox);
  const [phone, tablet] = [await signInFrom("phone", laptop.phone), await signInFrom("tablet", laptop.phone)];
  await Promise.all([laptop, phone, tablet].map(({ socket }) => socket.connect()));
  const { id } = (await laptop.api.listAuthSessions()).items.find(({ device }) => device === "phone");
  await expect((await server.addUser()).api.endAuthSession({ id })).rejects.toBeApiError("NOT_FOUND");

  await laptop.api.endAuthSession({ id });

  await expect(phone.api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  await expect.poll(() => phone.socket.state.get()).toBe("signed-out");
  await tablet.socket.emit("presence.watch", { userIds: [] });

  await laptop.api.endOtherAuthSessions();
  await expect.poll(() => tablet.socket.state.get()).toBe("signed-out");
  expect((await laptop.api.listAuthSessions()).items).toMatchObject([{ isCurrent: true }]);
});

test("a schedule deletes the sessions, tickets and places that have had their time", async () => {
  const { server, api } = scene;
  const [old, current] = [await signInFrom("old"), await signInFrom("current")];
  await api.startPasskeySignIn();
  await server.db.query("update verifications set expires_at = now()");
  await server.db.query("update sessions set expires_at = now() where user_id = $1", [old.id]);
  await server.db.query(
    "update auth_known_places set seen_at = now() - interval '2 years' where user_id = $1",
    [old.id],
  );

  await server.runSchedule("delete-expired-sessions");

  for (const table of ["sessions", "auth_known_places"]) {
    const { rows } = await server.db.query(`select user_id from ${table} where user_id = any($1)`, [
      [old.id, current.id],
    ]);
    expect(rows).toEqual([{ user_id: current.id }]);
  }
  expect((await server.db.query("select from verifications")).rowCount).toBe(0);
});

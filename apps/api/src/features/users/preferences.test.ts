import { languages } from "@repo/models/language";
import { afterAll, expect, test } from "vitest";
import { createTestServer, request } from "#kit/testing";
import { shareTeam } from "../../testing/share-team.ts";

const server = await createTestServer();
afterAll(() => server.close());

test.runIf(languages.es)("an older account has no language or time zone until it chooses them", async () => {
  const ada = await server.addUser();
  expect(await ada.api.getMe()).toMatchObject({ locale: null, timeZone: null });

  await ada.api.updateMe({ locale: "es-MX" });
  await ada.api.updateMe({ timeZone: "America/Mexico_City" });

  expect(await ada.api.getMe()).toMatchObject({ locale: "es", timeZone: "America/Mexico_City" });
});

test.for([
  { locale: "junk" },
  { locale: "" },
  { locale: null },
  { timeZone: "Mars/Olympus" },
  { timeZone: "" },
])("%j is refused", async (body) => {
  const { token } = await server.addUser();
  expect((await request(server, "PATCH /api/v1/users/me", { token, body })).status).toBe(422);
});

test("a change reaches my other devices, and a teammate learns nothing of it", async () => {
  const [ada, ben] = [await server.addUser(), await server.connectUser()];
  await shareTeam(server, [ada, ben]);
  const phone = await server.connect(ada);
  const heardByBen = [];
  for (const name of ["user.changed", "user.preferencesChanged"])
    ben.socket.on(name, (event) => heardByBen.push(event));
  const preferences = { locale: Object.keys(languages)[0], timeZone: "Europe/Madrid" };

  await ada.api.updateMe(preferences);
  await expect(phone.socket).toReceiveEvent("user.preferencesChanged", preferences);

  // Events keep their order, so anything about the first change would come before this.
  await ada.api.updateMe({ status: "Away", timeZone: "Asia/Tokyo" });
  await expect(ben.socket).toReceiveEvent("user.changed", { user: { status: "Away" } });
  await expect(phone.socket).toReceiveEvent("user.preferencesChanged", { timeZone: "Asia/Tokyo" });
  expect(heardByBen).toHaveLength(1);
  expect(JSON.stringify([heardByBen, await ben.api.getUser({ id: ada.id })])).not.toMatch(/locale|timeZone/);
});

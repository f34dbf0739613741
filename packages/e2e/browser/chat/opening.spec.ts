import { expectKeptForOffline, goOffline, goOnline, withServiceWorker } from "../fixtures/offline.ts";
import { rationRoundTrips } from "../fixtures/round-trips.ts";
import { button, visit } from "../fixtures/steps.ts";
import { createTeam } from "../fixtures/teams.ts";
import { expect, lostConnection, test } from "../fixtures/test.ts";
import { composer, createRoom, message, post, send } from "./steps.ts";

test("a link to a room shows a message after four round trips, and fetches nothing twice", async ({
  ada,
}) => {
  const { page } = ada;
  const [room, team] = [await createRoom([ada]), await createTeam(ada)];
  await post(ada, room, "Hello");
  const network = await rationRoundTrips(page);

  await network.open(`/chat/${room.id}`);
  await network.answer(/\/users\/me$/);
  await network.answer(/\/chat-rooms\?/, /\/messages\?/);
  await expect(message(page, "Hello")).toBeVisible();

  // No event will tell of this one.
  await post(ada, room, "Before the socket joined");
  await network.release();
  await expect(message(page, "Before the socket joined")).toBeVisible();
  await expect(page.getByRole("navigation").getByRole("button", { name: team.name })).toBeVisible();
  expect(network.repeated()).toEqual([]);
});

test("signing out erases drafts, and asks first if a message is not sent", async ({ ada, allowErrors }) => {
  allowErrors(lostConnection);
  const { page } = ada;
  const room = await createRoom([ada]);
  await page.routeWebSocket(/socket\.io/, (socket) => socket.close());
  await page.goto(`/chat/${room.id}`);
  await send(page, "Not sent");
  await composer(page).fill("A draft");

  await button(page, "Account").click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByRole("dialog")).toContainText("1 message");
  await button(page, "Erase and sign out").click();

  await expect(page).toHaveURL(/\/sign-in/);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test.describe("offline", () => {
  test.use({ ownStack: {} });

  test("a link to a room opens the app, and then the room when the network is back", async ({
    newPerson,
    stack,
    allowErrors,
  }) => {
    allowErrors(lostConnection);
    const ada = await newPerson("Ada", withServiceWorker);
    const { page } = ada;
    const room = await createRoom([ada]);
    await post(ada, room, "Hello");
    await visit(page, "/profile");
    await expectKeptForOffline(page);

    await goOffline(page, stack);
    await page.goto(`/chat/${room.id}`);
    await expect(page.getByRole("complementary", { name: "Connection problem" })).toContainText(
      "You are offline",
    );

    await goOnline(page, stack);
    await expect(message(page, "Hello")).toBeVisible();
    await expect(page).toHaveURL(`/chat/${room.id}`);
  });
});

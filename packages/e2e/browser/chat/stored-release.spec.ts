import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordedTeam } from "../../src/chat/releases/recording.ts";
import { item } from "../fixtures/steps.ts";
import { expect, lostConnection, test } from "../fixtures/test.ts";

const recording = join(import.meta.dirname, "../../src/chat/releases/stored/2/recording.json");

test("what release 2 left in a browser opens the board without the API", async ({
  newVisitor,
  stack,
  allowErrors,
}) => {
  allowErrors(lostConnection, /api\.example\.com.* violates/);
  const team: RecordedTeam = JSON.parse(readFileSync(recording, "utf8")).team;
  const page = await newVisitor();
  await page.route(
    (url) => url.origin !== stack.webUrl,
    (route) => route.abort(),
  );
  await page.routeWebSocket(/./, (socket) => socket.close());
  await page.goto("/healthz");

  await page.evaluate(async ({ browserStorage, browserCache: { name, version, stores } }) => {
    // A change that has waited for weeks would be handed back.
    const queuedAt = new Date().toISOString();
    for (const [key, text] of Object.entries(browserStorage)) {
      localStorage.setItem(key, JSON.stringify({ ...JSON.parse(text), queuedAt }));
    }
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const [storeName, entries] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(storeName);
        for (const [key, value] of entries) store.put(value, key);
      }
    };
    await new Promise((resolve) => opening.addEventListener("success", resolve));
  }, team);
  await page.goto("/board-tasks");

  await expect(item(page, "Plan")).toContainText("Zoë Müller");
  await expect(page.getByRole("button", { name: "Vote for Plan" })).toHaveText("2");
  await expect(item(page, "Written offline")).toContainText("Not saved yet");
  await expect(page.getByRole("complementary", { name: "Refused changes" })).toContainText(
    "Assign it to a member",
  );
});

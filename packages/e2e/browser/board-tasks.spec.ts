import type { Locator, Page } from "@playwright/test";
import { roleName, roleTo } from "@repo/models";
import { countCachedRows } from "./board-tasks.steps.ts";
import { inspect } from "./fixtures/inspect.ts";
import {
  expectKeptForOffline,
  failedNavigation,
  goOffline,
  goOnline,
  withServiceWorker,
} from "./fixtures/offline.ts";
import { button, expectConnected, item, signIn, signOut, submit, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, lostConnection, type Person, test } from "./fixtures/test.ts";

const column = (page: Page, name: string): Locator => page.getByRole("region", { name, exact: true });
const vote = (page: Page, title: string): Locator => page.getByRole("button", { name: `Vote for ${title}` });
const moves = (page: Page): Locator => page.getByRole("status", { name: "Moves" });

/** Four tasks to do, which all have one position, on a board that each person has open. */
async function openBoard(owner: Person, ...members: Person[]): Promise<string> {
  const { id: teamId } = await createTeam(owner, { [roleTo.write]: members });
  for (const title of ["Plan", "Build", "Test", "Ship"]) await owner.api.createBoardTask({ teamId, title });
  await Promise.all([owner, ...members].map(({ page }) => visit(page, "/board-tasks")));
  for (const { page } of [owner, ...members]) await expectBoard(page, "Plan Build Test Ship | |");
  return teamId;
}

/** @example expectBoard(page, "Plan Build | | Ship") */
async function expectBoard(page: Page, expected: string): Promise<void> {
  const headings = ["To do", "Doing", "Done"].flatMap((name, index) => {
    const titles = expected.split("|")[index]?.match(/\S+/g) ?? [];
    return [`${name} ${titles.length}`, ...titles];
  });
  await expect(column(page, "Columns").locator("h2, h3")).toHaveText(headings);
}

async function pointAt(target: Locator): Promise<{ x: number; y: number }> {
  const box = await target.boundingBox();
  if (!box) throw new Error("It is not on the page.");
  return { x: box.x + 60, y: box.y + 15 };
}

/** Leaves the button down, just inside the top of `target`. */
async function dragTo(page: Page, title: string, target: Locator): Promise<void> {
  const [from, to] = [await pointAt(item(page, title)), await pointAt(target)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await expect(moves(page)).toContainText(`Picked up ${title}`);
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await expect(moves(page)).toContainText(`Moved ${title}`);
}

async function moveByKeys(page: Page, title: string, ...keys: string[]): Promise<void> {
  await button(page, `Move ${title}`).focus();
  for (const key of ["Space", ...keys, "Space"]) await page.keyboard.press(key);
}

async function addTask(page: Page, title: string): Promise<void> {
  await button(page, "New task").click();
  await submit(page.getByRole("dialog"), { Title: title }, "Add");
}

async function edit(page: Page, title: string, fields: Record<string, string>): Promise<void> {
  await button(page, `Edit ${title}`).click();
  await submit(page.getByRole("dialog"), fields, "Save");
}

test("two people drag at once, by mouse and by keyboard", async ({ ada, ben }) => {
  const teamId = await openBoard(ada, ben);
  const writes: string[] = [];
  ada.page.on("request", (request) => request.method() === "PATCH" && writes.push(request.url()));

  await dragTo(ada.page, "Ship", item(ada.page, "Build"));
  await dragTo(ben.page, "Plan", column(ben.page, "Doing"));
  await ben.page.mouse.up();
  await expectBoard(ada.page, "Ship Build Test | Plan |");
  await ada.page.mouse.up();
  await expectBoard(ben.page, "Ship Build Test | Plan |");
  expect(writes).toHaveLength(1);

  // Both hold one card, and the later drop wins.
  await dragTo(ada.page, "Test", column(ada.page, "Done"));
  await moveByKeys(ben.page, "Test", "ArrowRight", "ArrowUp");
  await expect(moves(ben.page)).toHaveText("Dropped Test: Doing, 1 of 2.");
  await expect(button(ben.page, "Move Test")).toBeFocused();
  await expect(ben.page.getByText("Not saved yet")).toHaveCount(0);
  await ada.page.mouse.up();
  await expectBoard(ben.page, "Ship Build | Plan | Test");
  await expect(button(ben.page, "Move Test")).toBeFocused();

  // A card is deleted from under the pointer.
  await dragTo(ada.page, "Build", column(ada.page, "Doing"));
  await button(ben.page, "Delete Build").click();
  await button(ben.page, "Delete").click();
  await expectBoard(ada.page, "Ship | Plan | Test");
  await ada.page.mouse.up();
  await dragTo(ada.page, "Ship", item(ada.page, "Test"));
  await ada.page.mouse.up();
  await expectBoard(ben.page, "| Plan | Ship Test");

  await ada.api.createBoardTask({ teamId, title: "Late", assigneeId: ben.id, dueOn: "2020-01-31" });
  await expect(item(ada.page, "Late")).toContainText(`${ben.name}Overdue`);
  await inspect(ada.page, "board");
});

test("on a phone, a swipe scrolls, and a long press drags as far as the last column", async ({
  newPerson,
}) => {
  const ada = await newPerson("Ada", {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const { page } = ada;
  await openBoard(ada);
  const device = await page.context().newCDPSession(page);
  const touch = (
    type: "touchStart" | "touchMove" | "touchEnd",
    ...touchPoints: { x: number; y: number }[]
  ): Promise<unknown> => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  const { x, y } = await pointAt(item(page, "Build"));

  await touch("touchStart", { x, y });
  await expect(moves(page)).toContainText("Picked up Build");
  for (const x of [150, 250, 340, 350]) await touch("touchMove", { x, y });
  await expect(moves(page)).toContainText("Moved Build: Done");
  await touch("touchEnd");
  await expect(moves(page)).toContainText("Dropped Build: Done");

  await expect(column(page, "To do")).not.toBeInViewport();
  const start = await pointAt(item(page, "Build"));
  const scrolled = (): Promise<number> => column(page, "Columns").evaluate((board) => board.scrollLeft);
  const before = await scrolled();
  // All at once, so that a slow machine cannot turn the swipe into a long press.
  await Promise.all([
    touch("touchStart", start),
    ...[40, 100, 200].map((by) => touch("touchMove", { x: start.x + by, y: start.y })),
    touch("touchEnd"),
  ]);
  await expect.poll(scrolled).toBeLessThan(before - 100);
  await expect(moves(page)).toContainText("Dropped Build: Done");
  await expectBoard(page, "Plan Test Ship | | Build");
  expect(await page.getByRole("navigation").evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
});

test("two people work offline and converge, and a refusal rolls back", async ({ ada, ben, allowErrors }) => {
  allowErrors(lostConnection, /status of 403/);
  const teamId = await openBoard(ada, ben);
  const pages = [ada.page, ben.page];

  for (const page of pages) {
    await page.context().setOffline(true);
    await vote(page, "Plan").click();
  }
  await edit(ada.page, "Plan", { Title: "Sketch" });
  await edit(ben.page, "Plan", { Notes: "On paper" });
  // Both choose the same position.
  await moveByKeys(ada.page, "Ship", "ArrowRight");
  await moveByKeys(ben.page, "Test", "ArrowRight");
  await expect(item(ada.page, "Ship")).toContainText("Not saved yet");

  for (const page of pages) await page.context().setOffline(false);
  for (const page of pages) {
    await expectBoard(page, "Sketch Build | Test Ship |");
    await expect(item(page, "Sketch")).toContainText("On paper");
    await expect(page.getByText("Not saved yet")).toHaveCount(0);
    await expect(vote(page, "Sketch")).toHaveText("2");
  }
  await moveByKeys(ada.page, "Build", "ArrowRight");
  await expectBoard(ben.page, "Sketch | Test Build Ship |");

  await ben.page.context().setOffline(true);
  await moveByKeys(ben.page, "Ship", "ArrowRight");
  await expectBoard(ben.page, "Sketch | Test Build | Ship");
  await ada.api.updateTeamMember({ teamId, userId: ben.id, role: roleTo.read });
  await ben.page.context().setOffline(false);
  await expect(ben.page.getByLabel("Refused changes")).toContainText(
    `This needs the role ${roleName(roleTo.write)}`,
  );
  await expectBoard(ben.page, "Sketch | Test Build Ship |");
  await expect(item(ben.page, "Ship")).toContainText("Change refused");
  await expect(ben.page.getByRole("main").getByRole("button")).toHaveCount(0);
  await inspect(ben.page, "board-refused");
});

test.describe("with no network at all", () => {
  test.use({ ownStack: {} });

  test("the board and a queued change outlast a change of page and a reload", async ({
    newPerson,
    stack,
    allowErrors,
  }) => {
    allowErrors(lostConnection, failedNavigation);
    const ada = await newPerson("Ada", withServiceWorker);
    const { page } = ada;
    await openBoard(ada);
    await expectKeptForOffline(page);

    await goOffline(page, stack);
    await vote(page, "Plan").click();
    await page.goto("/profile");
    await page.getByRole("navigation").locator('[href="/board-tasks"]').click();
    await expectBoard(page, "Plan Build Test Ship | |");
    await page.reload();
    await expect(item(page, "Plan")).toContainText("Not saved yet");
    await expect(page.getByText("1 change waits")).toBeVisible();

    await goOnline(page, stack);
    await expect(page.getByText("Not saved yet")).toBeHidden();
    await expect(vote(page, "Plan")).toHaveText("1");
  });
});

test("without the API, a reload and a second tab show the board with its queued changes", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const { page } = ada;
  const teamId = await openBoard(ada);
  await expect.poll(() => countCachedRows(page)).toBe(4);
  const context = page.context();
  const reads: string[] = [];
  context.on("request", (request) => {
    const { origin, pathname } = new URL(request.url());
    if (origin === stack.apiUrl && request.method() === "GET" && pathname.includes("/board-tasks"))
      reads.push(pathname);
  });

  await context.route(`${stack.apiUrl}/**`, (route) => route.abort());
  await vote(page, "Plan").click();
  await moveByKeys(page, "Ship", "ArrowRight");
  await page.reload();
  const second = await context.newPage();
  await second.goto("/board-tasks");
  await vote(second, "Plan").click();
  for (const tab of [page, second]) {
    await expectBoard(tab, "Plan Build Test | Ship |");
    await expect(vote(tab, "Plan")).toHaveText("2");
    await expect(tab.getByText("Not saved yet")).toHaveCount(2);
  }

  await ada.api.createBoardTask({ teamId, title: "Rest", status: "done" });
  await context.unrouteAll();
  await visit(page, "/board-tasks");
  for (const tab of [page, second]) {
    await expectBoard(tab, "Plan Build Test | Ship | Rest");
    await expect(tab.getByText("Not saved yet")).toHaveCount(0);
    await expect(vote(tab, "Plan")).toHaveText("2");
  }
  expect(new Set(reads.map((path) => path.split("/").at(-1)))).toEqual(new Set(["changes"]));
});

test("offline, a second team has its assignees, and a board that never loaded shows what I add", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const { page } = ada;
  const [first, second, unseen] = [await createTeam(ada), await createTeam(ada), await createTeam(ada)];
  for (const { id: teamId, name } of [first, second])
    await ada.api.createBoardTask({ teamId, title: name, assigneeId: ada.id });
  async function switchTo({ name }: { name: string }): Promise<void> {
    await page.getByRole("button", { name: /^Switch team/ }).click();
    await page.getByRole("menuitemradio", { name }).click();
  }
  await visit(page, "/board-tasks");
  await expect(item(page, first.name)).toContainText(ada.name);
  await switchTo(second);
  await expect(item(page, second.name)).toContainText(ada.name);
  await expect.poll(() => countCachedRows(page)).toBe(2);

  await page.route(`${stack.apiUrl}/**`, (route) => route.abort());
  await page.reload();
  await switchTo(first);
  await expect(item(page, first.name)).toContainText(ada.name);

  await switchTo(unseen);
  await addTask(page, "Unseen");
  await expect(item(page, "Unseen")).toContainText("Not saved yet");
  await expect(page.getByText("The rest has not loaded yet")).toBeVisible();
  await inspect(page, "board-never-loaded");
});

test("a deletion that the server keeps failing on is counted, shown as stuck, and can be given up", async ({
  ada,
  allowErrors,
}) => {
  allowErrors(/status of 503/);
  const { page } = ada;
  await openBoard(ada);
  const banner = page.getByRole("complementary", { name: "Connection problem" });
  await page.route(/collection-mutations/, async (route) => {
    const headers = {
      "access-control-allow-origin": new URL(page.url()).origin,
      "access-control-allow-credentials": "true",
    };
    await route.fulfill({ status: 503, headers });
  });

  await button(page, "Delete Plan").click();
  await button(page.getByRole("dialog"), "Delete").click();

  await expect(banner).toContainText("1 change waits");
  await expect(banner).toContainText("A change is stuck", { timeout: 30_000 });
  await inspect(page, "board-stuck");
  await button(banner, "Stop trying").click();
  await expect(page.getByRole("complementary", { name: "Refused changes" })).toContainText(
    "could not save this",
  );
  await expectBoard(page, "Plan Build Test Ship | |");
  await expect(banner).toBeHidden();
});

test("a change that a full storage cannot keep is pointed out, and closing the tab asks first", async ({
  ada,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const { page } = ada;
  await openBoard(ada);
  await page.evaluate(() => {
    navigator.storage.persist = async () => Boolean(Object.assign(window, { hasAskedToPersist: true }));
    for (let size = 2 ** 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler-${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.context().setOffline(true);

  await addTask(page, "Fragile");

  await expect(page.getByText("Keep this page open")).toBeVisible();
  expect(await page.evaluate(() => "hasAskedToPersist" in window)).toBe(true);
  await inspect(page, "board-storage-full");
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  await question.dismiss();

  await page.context().setOffline(false);
  await expect(page.getByText("Keep this page open")).toBeHidden();
  await expect(item(page, "Fragile")).not.toContainText("Not saved yet");
});

test("a click beside the dialog closes it only until something is typed", async ({ ada }) => {
  const { page } = ada;
  await openBoard(ada);
  const title = page.getByLabel("Title");

  await button(page, "New task").click();
  await page.mouse.click(5, 5);
  await expect(title).toBeHidden();

  await button(page, "New task").click();
  await title.fill("Half a thought");
  await page.mouse.click(5, 5);
  await button(page, "Add").click();
  await expect(item(page, "Half a thought")).toBeVisible();
});

test("signing out, a 401 and removal from the team each leave no rows on the device", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(/status of 40[14]/);
  const teamId = await openBoard(ada, ben);
  const expectRows = ({ page }: Person, count: number): Promise<void> =>
    expect.poll(() => countCachedRows(page)).toBe(count);

  await expectRows(ben, 4);
  await ada.api.removeTeamMember({ teamId, userId: ben.id });
  await expectRows(ben, 0);

  await expectRows(ada, 4);
  await signOut(ada.page);
  await expectRows(ada, 0);

  await signIn(ada.page, ada);
  await ada.page.getByRole("link", { name: "Board" }).click();
  await expectRows(ada, 4);
  await expectConnected(ada.page);
  await ada.page.context().clearCookies();
  await vote(ada.page, "Plan").click();
  await expect(ada.page).toHaveURL(/\/sign-in/);
  await expectRows(ada, 0);
});

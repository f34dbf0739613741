import type { Locator, Page } from "@playwright/test";
import { roleTo } from "@repo/models";
import { inspect } from "./fixtures/inspect.ts";
import { drawPicture } from "./fixtures/picture.ts";
import { button, expectImageLoaded, item, signIn, submit, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, lostConnection, type Person, test } from "./fixtures/test.ts";

const dialog = (page: Page, name: string): Locator => page.getByRole("dialog", { name, exact: true });
const titles = (page: Page): Locator => page.getByRole("region", { name: "Columns" }).locator("h3");
const banner = (page: Page): Locator => page.getByRole("complementary", { name: "Refused changes" });
const setOffline = (page: Page, isOffline: boolean): Promise<void> => page.context().setOffline(isOffline);

test.beforeEach(({ allowErrors }) => allowErrors(lostConnection));

/** Both have the board open, with these tasks. */
async function openBoard(
  ada: Person,
  ben: Person,
  ...tasks: string[]
): Promise<{ teamId: string; ids: string[] }> {
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  const ids: string[] = [];
  for (const title of tasks) ids.push((await ada.api.createBoardTask({ teamId, title })).id);
  for (const { page } of [ada, ben]) {
    await visit(page, "/board-tasks");
    await expect(page.getByRole("heading", { name: `To do ${tasks.length}` })).toBeVisible();
  }
  return { teamId, ids };
}

async function edit(page: Page, title: string, fields: Record<string, string>): Promise<void> {
  await button(page, `Edit ${title}`).click();
  await submit(dialog(page, "Edit task"), fields, "Save");
}

async function choose(form: Locator, label: string, option: string): Promise<void> {
  await form.getByRole("combobox", { name: label }).click();
  await form.getByRole("option", { name: option }).click();
}

/** With two tasks, of which the second is the assignee's. */
async function addProject(page: Page, name: string, tasks: string[], assignee: Person): Promise<void> {
  const form = dialog(page, "New project");
  await button(page, "New project").click();
  await form.getByLabel("Name").fill(name);
  for (const [index, title] of tasks.entries()) {
    await button(form, "New board task").click();
    await form.getByLabel("Title").nth(index).fill(title);
  }
  await choose(form.getByRole("group").last(), "Assignee", assignee.name);
  await button(form, "Add").click();
}

function countWaitingFiles(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await result(indexedDB.open("collection-uploads"));
    return result(db.transaction("uploads").objectStore("uploads").count()).finally(() => db.close());
  });
}

test("a project made offline arrives with its tasks or not at all, and is corrected without retyping", async ({
  ada,
  ben,
  newPerson,
  allowErrors,
}) => {
  allowErrors(/status of 422/);
  const { page } = ada;
  const { teamId } = await openBoard(ada, ben);
  const chie = await newPerson("Chie");
  await chie.api.acceptTeamInvite(await ada.api.createTeamInvite({ teamId, role: roleTo.write }));
  await visit(page, "/board-tasks");
  // The last of what the page loads.
  await page.waitForLoadState("networkidle");

  await setOffline(page, true);
  await addProject(page, "Launch", ["Plan", "Ship"], ben);
  await addProject(page, "Party", ["Invite", "Bake"], chie);
  await expect(titles(page)).toHaveCount(4);
  await ada.api.removeTeamMember({ teamId, userId: chie.id });
  await setOffline(page, false);

  await expect(banner(page)).toContainText("Choose a member of this team");
  for (const { page } of [ada, ben]) await expect(titles(page)).toHaveText(["Plan", "Ship"]);
  expect((await ben.api.listBoardProjects({ teamId })).items).toMatchObject([{ name: "Launch" }]);

  await button(page, "Review").click();
  await expect(item(dialog(page, "Not saved"), "Bake")).toContainText(/Party.*Invite/);
  await inspect(page, "board-refused-project");
  await button(page, "Correct it").click();
  await choose(dialog(page, "New task"), "Assignee", ben.name);
  await button(page, "Save").click();

  await ben.page.getByRole("radio", { name: "Party" }).check();
  await expect(titles(ben.page)).toHaveText(["Invite", "Bake"]);
  await expect(item(ben.page, "Bake")).toContainText(ben.name);
  await expect(banner(page)).toBeHidden();
});

test("a photo picked offline outlasts a reload and an ended session, and reaches a viewer", async ({
  ada,
  ben,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const { page } = ada;
  const { teamId } = await openBoard(ada, ben, "Paint");
  await ada.api.updateTeamMember({ teamId, userId: ben.id, role: roleTo.read });
  const photoIn = (page: Page): Locator => dialog(page, "Paint").getByRole("img", { name: "hills.png" });
  const uploads = /\/collection-files\?/;
  async function attach(name: string): Promise<void> {
    await button(page, "Edit Paint").click();
    await dialog(page, "Edit task")
      .getByLabel("Attachments")
      .setInputFiles(await drawPicture(page, name));
    await button(page, "Save").click();
  }

  await page.route(uploads, (route) => route.abort());
  await page.route(`${stack.apiUrl}/**`, (route) => route.abort());
  await attach("hills.png");
  await page.getByRole("link", { name: "Paint" }).click();
  await submit(page, { "Add a comment": "Like this?" }, "Comment");
  await expect.poll(() => countWaitingFiles(page)).toBe(1);
  await page.reload();
  await expectImageLoaded(photoIn(page));
  await expect(page.getByText("2 changes and 1 file wait")).toBeVisible();

  await page.context().clearCookies();
  await page.unroute(`${stack.apiUrl}/**`);
  await page.reload();
  await signIn(page, ada);
  await ben.page.getByRole("link", { name: "Paint" }).click();
  await expect(item(ben.page, "hills.png")).toContainText("On its way");
  await expect(item(ben.page, "Like this?")).toContainText(ada.name);

  await page.unroute(uploads);
  await visit(page, "/board-tasks");
  await expectImageLoaded(photoIn(ben.page));
  await inspect(ben.page, "board-panel");
  await photoIn(ben.page).click();
  const [download] = await Promise.all([
    ben.page.waitForEvent("download"),
    button(dialog(ben.page, "hills.png"), "Download hills.png").click(),
  ]);
  expect(download.suggestedFilename()).toBe("hills.png");
  await expect.poll(() => countWaitingFiles(page)).toBe(0);

  // Signing out by choice warns of it, and then erases it.
  await page.route(uploads, (route) => route.abort());
  await attach("private.png");
  await expect.poll(() => countWaitingFiles(page)).toBe(1);
  await button(page, "Account").click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByRole("dialog")).toContainText("1 file");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /sign out/i })
    .click();
  await expect.poll(() => countWaitingFiles(page)).toBe(0);
});

test("what I did offline erases no newer text, and I decide about each", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(/status of 40[49]/);
  const { page } = ada;
  const { teamId, ids } = await openBoard(ada, ben, "Plan", "Build", "Test", "Tidy", "Ship");
  const card = (title: string): Locator => item(dialog(page, "Not saved"), title);

  await setOffline(page, true);
  await edit(page, "Plan", { Notes: "On paper" });
  await edit(page, "Build", { Notes: "In wood", "Due on": "2040-01-31" });
  for (const title of ["Test", "Tidy"]) {
    await button(page, `Delete ${title}`).click();
    await button(page, "Delete").click();
  }
  await edit(page, "Ship", { Notes: "By sea" });
  await edit(ben.page, "Plan", { Notes: "On a napkin" });
  for (const id of ids.slice(1, 4)) await ben.api.updateBoardTask({ teamId, id, notes: "In steel" });
  await ben.api.deleteBoardTask({ teamId, id: ids[4] ?? "" });
  await expect(ben.page.getByText("Not saved yet")).toHaveCount(0);
  await setOffline(page, false);

  await expect(banner(page)).toContainText("5 changes were not saved");
  await expect(titles(ben.page)).toHaveText(["Plan", "Build", "Test", "Tidy"]);
  await button(page, "Review").click();
  await expect(card("Plan")).toContainText("MineOn paperTheirsOn a napkin");
  await inspect(page, "board-conflicts");
  await button(card("Plan"), "Keep mine").click();
  await button(card("Build"), "Keep theirs").click();
  await button(card("Test"), "Keep theirs").click();
  await button(card("Tidy"), "Keep mine").click();
  // It may only have moved to a private project, so it is not offered to be added again.
  await expect(card("Ship")).toContainText("By sea");
  await button(card("Ship"), "Discard").click();

  for (const { page } of [ben, ada]) {
    await expect(titles(page)).toHaveText(["Plan", "Build", "Test"]);
    await expect(item(page, "Plan")).toContainText("On paper");
    await expect(item(page, "Build")).toContainText("In steelDue Jan 31, 2040");
    await expect(item(page, "Test")).toContainText("In steel");
    await expect(page.getByText("Not saved yet")).toHaveCount(0);
  }
  await expect(banner(page)).toBeHidden();
});

import type { Locator, Page } from "@playwright/test";
import { roleTo } from "@repo/models";
import { countCachedRows } from "./board-tasks.steps.ts";
import { inspect } from "./fixtures/inspect.ts";
import { button, item, submit, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, lostConnection, type Person, test } from "./fixtures/test.ts";

const dialog = (page: Page, name: string): Locator => page.getByRole("dialog", { name, exact: true });
const cards = (page: Page): Locator => page.getByRole("region", { name: "Columns" }).locator("h3");
const listed = (page: Page): Locator => page.getByRole("main").locator("li h2 button");

test.beforeEach(({ allowErrors }) => allowErrors(lostConnection));

async function addTasks({ api }: Person, teamId: string, count: number, isArchived: boolean): Promise<void> {
  for (let from = 0; from < count; from += 4000) {
    const changes = Array.from({ length: Math.min(4000, count - from) }, (_, index) => ({
      collection: "board-tasks",
      type: "create",
      values: { title: `Task ${String(from + index).padStart(5, "0")}`, isArchived },
    }));
    await api.applyCollectionChanges({ teamId, changes });
  }
}

test("a private project comes and goes with its tasks as it is shared, and leaves nothing on the device", async ({
  ada,
  ben,
  stack,
}) => {
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  await ada.api.createBoardTask({ teamId, title: "For all" });
  for (const { page } of [ada, ben]) await visit(page, "/board-tasks");
  const { page } = ada;

  const form = dialog(page, "New project");
  await button(page, "New project").click();
  await form.getByLabel("Name").fill("Hiring");
  await form.getByLabel("Private").check();
  await form.getByRole("combobox", { name: "Shared with" }).click();
  await form.getByRole("option", { name: ben.name }).click();
  await button(form, "New board task").click();
  await form.getByLabel("Title").fill("Interview");
  await inspect(page, "board-private-project");
  await button(form, "Add").click();
  await expect(cards(ben.page)).toHaveText(["Interview", "For all"]);
  await inspect(ben.page, "board-shared");

  await ben.page.getByRole("link", { name: "Interview" }).click();
  const [project] = (await ada.api.listBoardProjects({ teamId })).items;
  expect(project?.memberIds.toSorted()).toEqual([ada.id, ben.id].sort());
  await ada.api.updateBoardProject({ teamId, id: project?.id ?? "", memberIds: [ada.id] });
  await expect(dialog(ben.page, "Interview")).toContainText("is no longer shared with you");
  await ben.page.keyboard.press("Escape");
  await expect(ben.page.getByText(/Interview|Hiring/)).toHaveCount(0);
  await expect.poll(() => countCachedRows(ben.page)).toBe(1);

  await ben.page.route(`${stack.apiUrl}/**`, (route) => route.abort());
  await ben.page.goto("/board-tasks");
  await expect(cards(ben.page)).toHaveText(["For all"]);
  await expect(ben.page.getByText("Hiring")).toHaveCount(0);
});

test("the archive is searched on the server, live, from an address that survives a reload", async ({
  ada,
  ben,
}) => {
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  await addTasks(ada, teamId, 120, true);
  const { id: taskId } = await ada.api.createBoardTask({ teamId, title: "Café menu", assigneeId: ben.id });
  await ada.api.createBoardComment({ teamId, taskId, text: "With prices" });
  const { page } = ada;
  await visit(ben.page, "/board-tasks");
  await visit(page, "/board-tasks/archive");
  await expect(page.getByText("120 board tasks")).toBeVisible();
  await button(page, "Show more").click();
  await expect(listed(page)).toHaveCount(100);

  await ben.page.getByRole("link", { name: "Café menu" }).click();
  await button(ben.page, "Archive Café menu").click();
  await expect(page.getByText("121 board tasks")).toBeVisible();
  await expect(cards(ben.page)).toHaveCount(0);
  await inspect(page, "board-archive");

  await page.getByLabel("Search tasks").fill("cafe");
  await expect(page).toHaveURL(/q=cafe/);
  await page.reload();
  await expect(listed(page)).toHaveText(["Café menu"]);
  await listed(page).click();
  await submit(page, { "Add a comment": "Done" }, "Comment");
  for (const { page } of [ada, ben])
    await expect(page.getByRole("region", { name: "Comments" })).toContainText(/With prices.*Done/);
  await inspect(page, "board-archive-panel");

  await button(dialog(page, "Café menu"), "Restore Café menu").click();
  await page.keyboard.press("Escape");
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await expect(cards(ben.page)).toHaveText(["Café menu"]);
});

test("offline, a task is archived with a comment after it, and the archive says what it lacks", async ({
  ada,
  stack,
}) => {
  const { id: teamId } = await createTeam(ada);
  await addTasks(ada, teamId, 1, true);
  const { id: taskId } = await ada.api.createBoardTask({ teamId, title: "Paint" });
  const { page } = ada;
  await visit(page, "/board-tasks");
  await page.getByRole("link", { name: "Paint" }).click();
  await expect(page.getByText("No comments yet")).toBeVisible();

  await page.route(`${stack.apiUrl}/**`, (route) => route.abort());
  await button(page, "Archive Paint").click();
  await submit(page, { "Add a comment": "Two coats" }, "Comment");
  await page.goto("/board-tasks/archive");
  await expect(page.getByText("this shows only the board tasks on this device")).toBeVisible();
  await expect(listed(page)).toHaveText(["Paint"]);
  await inspect(page, "board-archive-offline");

  await page.unroute(`${stack.apiUrl}/**`);
  await page.reload();
  await expect(listed(page)).toHaveText(["Paint", "Task 00000"]);
  await expect(item(page, "Paint")).not.toContainText("Not saved yet");
  await expect
    .poll(async () => (await ada.api.queryBoardComments({ teamId, taskId })).items)
    .toMatchObject([{ text: "Two coats" }]);
});

test("a board with more tasks than a device holds lists them from the server, and says so", async ({
  ada,
}) => {
  const { id: teamId } = await createTeam(ada);
  await addTasks(ada, teamId, 10_001, false);
  const { page } = ada;

  await visit(page, "/board-tasks");

  await expect(page.getByText("this list needs a connection")).toBeVisible();
  await expect(page.getByText("10,000+ board tasks")).toBeVisible();
  await page.getByLabel("Sort").selectOption("Title, Z to A");
  await expect(listed(page).first()).toHaveText("Task 10000");
  await inspect(page, "board-too-large");
});

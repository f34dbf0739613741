import { roleTo } from "@repo/models";
import { inspect } from "./fixtures/inspect.ts";
import { button, item, submit, toasts, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, lostConnection, test } from "./fixtures/test.ts";

test("a task's panel shows who changed what, and when an offline change was made", async ({
  ada,
  ben,
  allowErrors,
}) => {
  allowErrors(lostConnection);
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  const { id } = await ada.api.createBoardTask({ teamId, title: "Paint" });
  await ada.api.updateBoardTask({ teamId, id, assigneeId: ben.id, status: "doing" });
  await ben.page.clock.install();
  for (const { page } of [ada, ben]) await visit(page, "/board-tasks");
  await ada.page.getByRole("link", { name: "Paint" }).click();
  await button(ada.page, "History").click();
  const entries = ada.page.getByRole("region", { name: "History" }).getByRole("listitem");
  await expect(entries).toContainText([`Changed by ${ada.name}`, `Added by ${ada.name}`]);
  await expect(entries.first().getByRole("insertion")).toContainText(["Doing", ben.name]);

  await ben.page.context().setOffline(true);
  await button(ben.page, "Edit Paint").click();
  await submit(ben.page.getByRole("dialog"), { Title: "Paint the door" }, "Save");
  await expect(ben.page.getByRole("link", { name: "Paint the door" })).toBeVisible();
  await ben.page.clock.fastForward("02:00:00");
  await ben.page.context().setOffline(false);

  await expect(entries.first()).toContainText(new RegExp(`Changed by ${ben.name}.*, synced`));
  await expect(entries.first().getByRole("deletion")).toHaveText("Paint");
  await expect(entries.first().getByRole("insertion")).toHaveText("Paint the door");
  await entries.last().scrollIntoViewIfNeeded();
  await inspect(ada.page, "board-history");
});

test("a deletion is undone at once, or later by someone else, with the task's comments", async ({
  ada,
  ben,
}) => {
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  const { id: taskId } = await ada.api.createBoardTask({ teamId, title: "Paint" });
  await ben.api.createBoardComment({ teamId, taskId, text: "In green" });
  for (const { page } of [ada, ben]) await visit(page, "/board-tasks");
  const ofAda = ada.page.getByRole("link", { name: "Paint" });
  const ofBen = ben.page.getByRole("link", { name: "Paint" });
  async function deleteIt(): Promise<void> {
    await button(ada.page, "Delete Paint").click();
    await button(ada.page.getByRole("dialog"), "Delete").click();
    await expect(ofBen).toBeHidden();
  }

  await deleteIt();
  await button(toasts(ada.page), "Undo").click();
  await expect(ofAda).toBeVisible();
  await expect(ofBen).toBeVisible();

  await deleteIt();
  await button(ben.page, "Recently deleted").click();
  const deleted = item(ben.page.getByRole("dialog"), "Paint");
  await expect(deleted).toContainText(`Deleted by ${ada.name}`);
  await inspect(ben.page, "board-recently-deleted");
  await button(deleted, "Restore").click();
  await expect(deleted).toBeHidden();

  await ofAda.click();
  await expect(ada.page.getByRole("dialog")).toContainText("In green");
});

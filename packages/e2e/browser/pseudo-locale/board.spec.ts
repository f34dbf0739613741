import type { Page } from "@playwright/test";
import { roleTo } from "@repo/models";
import { drawPicture } from "../fixtures/picture.ts";
import { expect, lostConnection } from "../fixtures/test.ts";
import {
  button,
  checkDialog,
  checkWith,
  createTeam,
  field,
  menuItem,
  pseudo,
  refuse,
  submit,
  test,
  text,
  tooLargeFile,
  topDialog,
  visit,
  withoutLatinNames,
} from "./steps.ts";

test.use({ sharedStack: withoutLatinNames });

const title = "Σχέδιο";

test("tasks, projects, comments and the archive", async ({ ada }) => {
  const { page, api } = ada;
  const { id: teamId } = await createTeam(ada);
  const project = await api.createBoardProject({
    teamId,
    name: "Έναρξη",
    isPrivate: true,
    memberIds: [ada.id],
  });
  const task = {
    teamId,
    title,
    notes: "על נייר",
    projectId: project.id,
    assigneeId: ada.id,
    dueOn: "2020-01-31",
  };
  await api.createBoardComment({ teamId, taskId: (await api.createBoardTask(task)).id, text: "Ωραία ιδέα" });
  await api.createBoardTask({ ...task, title: "Δοκιμή", status: "doing", dueOn: "2040-01-31" });
  await api.createBoardTask({ ...task, title: "Παλιό", isArchived: true });
  await visit(ada, "/board-tasks");

  await button(page, "Move {title}", { title }).press("Space");
  await checkWith(page.locator("[data-held]"), "board");
  await page.keyboard.press("Escape");
  await checkDialog(button(page, "Delete {title}", { title }), "delete-task");
  await checkDialog(button(page, "New task"), "new-task", async (dialog) => {
    await button(dialog, "Add").click();
    await dialog.getByRole("combobox", { name: pseudo("Assignee") }).click();
    await checkWith(dialog.getByRole("listbox"), "new-task-mistakes");
    await field(dialog, "Title").click();
  });
  await button(page, "Edit {title}", { title }).click();
  await field(topDialog(page), "Attachments").setInputFiles(await drawPicture(page, "Λόφοι.png"));
  await checkWith(page.getByAltText("Λόφοι.png"), "edit-task");
  await button(page, "Save").click();
  await expect(topDialog(page)).toBeHidden();
  await checkDialog(page.getByRole("link", { name: title }), "task-panel", async (panel) => {
    await checkDialog(panel.getByAltText("Λόφοι.png"), "task-picture");
    await checkDialog(button(panel, "Edit comment"), "edit-comment");
    await checkDialog(button(panel, "Delete comment"), "delete-comment");
    await button(panel, "History").click();
    await text(panel, "Added by {name}", { name: ada.name }).scrollIntoViewIfNeeded();
    await checkWith(text(panel, "Changed by {name}", { name: ada.name }), "task-history");
  });
  await api.deleteBoardTask({ teamId, id: (await api.createBoardTask({ teamId, title: "Λάθος" })).id });
  await checkDialog(button(page, "Recently deleted"), "recently-deleted", (dialog) =>
    checkWith(button(dialog, "Restore"), "recently-deleted-listed"),
  );

  await checkDialog(button(page, "New project"), "new-project", async (dialog) => {
    await dialog.getByLabel(pseudo("Private")).check();
    await button(dialog, "New {noun}", { noun: pseudo("board task") }).click();
    await checkWith(field(dialog, "Title"), "new-project-with-task");
  });
  await page.getByRole("radio", { name: "Έναρξη" }).check();
  await checkDialog(button(page, "Open project"), "project-panel", async (panel) => {
    await checkDialog(button(panel, "Edit"), "edit-project");
    await checkDialog(button(panel, "Delete"), "delete-project");
  });

  await visit(ada, "/board-tasks/archive");
  await checkWith(text(page, "Restore"), "archive");
  await page.getByRole("searchbox").fill("Τίποτα");
  await checkWith(text(page, "Nothing matches"), "archive-no-match");
});

test("changes that conflict or are refused", async ({ ada, ben, allowErrors }) => {
  allowErrors(lostConnection, /status of 4(04|09|13|22)/);
  const { page, api } = ada;
  const { id: teamId } = await createTeam(ada, { [roleTo.write]: [ben] });
  const changed = await api.createBoardTask({ teamId, title });
  const deleted = await api.createBoardTask({ teamId, title: "Δοκιμή" });
  await visit(ada, "/board-tasks");

  await button(page, "Edit {title}", { title }).click();
  await field(page, "Notes").fill("Σε χαρτί");
  await ben.api.updateBoardTask({ teamId, id: changed.id, notes: "Σε ξύλο" });
  await checkWith(text(page, "This was changed while you were editing."), "changed-meanwhile");
  await page.context().setOffline(true);
  await save(page, {}, "Save");
  await button(page, "Edit {title}", { title: "Δοκιμή" }).click();
  await save(page, { Notes: "Από τη θάλασσα" }, "Save");
  await button(page, "New task").click();
  await topDialog(page)
    .getByRole("combobox", { name: pseudo("Assignee") })
    .click();
  await page.getByRole("option", { name: ben.name }).click();
  await field(topDialog(page), "Attachments").setInputFiles(tooLargeFile);
  await save(page, { Title: "Γιορτή" }, "Add");
  await checkWith(button(page, "Retry now"), "board-offline");
  await button(page, "Account").click();
  await checkDialog(menuItem(page, "Sign out"), "sign-out-with-unsent");

  await ben.api.updateBoardTask({ teamId, id: changed.id, notes: "Σε ατσάλι" });
  await ben.api.deleteBoardTask({ teamId, id: deleted.id });
  await api.removeTeamMember({ teamId, userId: ben.id });
  await page.context().setOffline(false);
  await expect(button(page, "Retry now")).toBeHidden();
  await checkDialog(button(page, "Review"), "refused", async (dialog) => {
    await button(dialog, "Correct it").scrollIntoViewIfNeeded();
    await checkWith(button(dialog, "Keep mine"), "refused-all");
    await checkDialog(button(dialog, "Correct it"), "refused-correction");
  });
  await checkWith(button(page, "Review"), "refused-banner");
});

test("a task that is deleted while it is open", async ({ ada }) => {
  const { page, api } = ada;
  const { id: teamId } = await createTeam(ada);
  const { id } = await api.createBoardTask({ teamId, title });
  await visit(ada, "/board-tasks");
  await page.getByRole("link", { name: title }).click();
  await button(topDialog(page), "Edit").click();
  await field(page, "Title").fill("Νέο σχέδιο");

  await api.deleteBoardTask({ teamId, id });
  await checkWith(topDialog(page).getByRole("status"), "deleted-while-editing");
  await button(topDialog(page), "Close").click();
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await checkWith(topDialog(page).getByRole("status").first(), "panel-deleted");
  await page.reload();
  await checkWith(text(page, "This {noun} is not here", { noun: pseudo("board task") }), "panel-missing");
});

test("a board that does not load, a change that is stuck, and a full device", async ({
  ada,
  allowErrors,
}) => {
  allowErrors(lostConnection, /status of 429/, /breaks the contract/);
  const { page } = ada;
  await createTeam(ada);
  const rows = /teams\/[^/]+\/board-tasks/;
  await page.route(rows, async (route) => route.fulfill({ response: await route.fetch(), json: {} }));
  await visit(ada, "/board-tasks");
  await checkWith(text(page, "This page is out of date"), "out-of-date");
  await page.route(rows, (route) => route.abort());
  await visit(ada, "/board-tasks");
  await checkWith(text(page, "This did not load"), "board-failed");

  await refuse(page, /collection-mutations/, 429, { code: "RATE_LIMITED", retryAfter: 600 });
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await button(page, "New task").click();
  await save(page, { Title: title }, "Add");
  await expect(text(page, "The rest has not loaded yet.")).toBeVisible();
  await expect(text(page, "Keep this page open: this device cannot store it.")).toBeVisible();
  await checkWith(button(page, "Stop trying"), "stuck-and-at-risk");
});

async function save(page: Page, fields: Record<string, string>, buttonName: string): Promise<void> {
  await submit(topDialog(page), fields, buttonName);
  await expect(topDialog(page)).toBeHidden();
}

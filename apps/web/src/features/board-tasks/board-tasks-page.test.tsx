import { boardTasksCollection } from "@repo/models";
import { mockCollection, setupMocks } from "@repo/testing";
import { screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { fillIn } from "../../testing/fill-in.ts";
import { renderSignedIn } from "../../testing/render-page.tsx";
import { BoardTasksPage } from "./board-tasks-page.tsx";
import { boardTasksFeature } from "./feature.ts";

const mocks = setupMocks();

const first = {
  title: "First",
  notes: "One line\nand another",
  status: "to-do",
  dueOn: "2030-01-31",
};
const second = {
  title: "Second",
  notes: "Rewritten",
  status: "done",
  dueOn: "2030-02-28",
};
const secondAsTyped = {
  Title: "Second",
  Notes: "Rewritten",
  Status: "done",
  "Due on": "2030-02-28",
};

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));

function renderWith(rows) {
  const server = mockCollection(mocks, boardTasksCollection, rows);
  renderSignedIn(mocks, <BoardTasksPage />, { features: [boardTasksFeature] });
  return server;
}

test("one is added", async () => {
  const server = renderWith([]);

  await click("New board task");
  fillIn(screen.getByRole("dialog"), secondAsTyped);
  await click("Add");

  await screen.findByRole("listitem");
  await expect.poll(server.rows).toMatchObject([second]);
});

test("one is edited, and deleted", async () => {
  const server = renderWith([first]);

  await click(/^Edit /);
  fillIn(screen.getByRole("dialog"), secondAsTyped);
  await click("Save");
  await expect.poll(server.rows).toMatchObject([second]);

  await click(/^Delete /);
  await click("Delete");
  await screen.findByText("No board tasks yet");
  await expect.poll(server.rows).toEqual([]);
});

test("a search hides what does not match", async () => {
  renderWith([first]);
  await screen.findByRole("listitem");

  await userEvent.type(screen.getByRole("searchbox"), "zzz");

  await screen.findByText("Nothing matches");
  expect(screen.queryByRole("listitem")).toBeNull();
});

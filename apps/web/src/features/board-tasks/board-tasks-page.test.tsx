import { boardCommentsCollection, boardProjectsCollection, boardTasksCollection, roleTo } from "@repo/models";
import { pseudoLocale } from "@repo/models/language";
import { buildCurrentUser, buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { act, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { fillIn, recordRenders, renderSignedIn, showLanguage } from "#kit/testing";
import { BoardTasksPage } from "./board-tasks-page.tsx";
import { boardTasksFeature } from "./feature.ts";

const mocks = setupMocks();
const me = buildCurrentUser();
const three = [{ title: "A" }, { title: "B" }, { title: "C" }];

const button = (name) => screen.getByRole("button", { name });
const click = (name) => userEvent.click(button(name));
const titlesIn = (name) =>
  [...screen.getByRole("region", { name }).querySelectorAll("h3")].map((title) => title.textContent);

async function renderWith(rows, role = roleTo.write) {
  const projects = mockCollection(mocks, boardProjectsCollection);
  const server = mockCollection(mocks, boardTasksCollection, rows);
  const comments = mockCollection(mocks, boardCommentsCollection);
  renderSignedIn(mocks, <BoardTasksPage />, { features: [boardTasksFeature], me, team: buildTeam({ role }) });
  await screen.findByText("Doing");
  return { ...server, projects, comments };
}

async function press(title, keys) {
  act(() => button(`Move ${title}`).focus());
  await userEvent.keyboard(keys);
}

test("a task is added at the top, edited in its place, and deleted", async () => {
  const server = await renderWith([{ title: "Old", assigneeId: me.id }]);
  await screen.findByText(me.name);

  await click("New task");
  await fillIn(screen.getByRole("dialog"), { Title: "New", Assignee: me.name, "Due on": "2020-01-31" });
  await click("Add");
  screen.getByText(/^Overdue/);
  await click("Edit New");
  await fillIn(screen.getByRole("dialog"), { Title: "Newer", Assignee: "" });
  await click("Save");
  expect(titlesIn("To do")).toEqual(["Newer", "Old"]);

  await click("Delete Old");
  await click("Delete");
  await expect.poll(server.rows).toMatchObject([{ title: "Newer", assigneeId: null, dueOn: "2020-01-31" }]);
});

test("the search and the filter hide what does not match", async () => {
  await renderWith([{ title: "Mine", assigneeId: me.id }, { title: "Other" }]);

  await userEvent.type(screen.getByRole("searchbox"), "oth");
  expect(titlesIn("To do")).toEqual(["Other"]);
  await userEvent.clear(screen.getByRole("searchbox"));
  await userEvent.selectOptions(screen.getByRole("combobox"), "Assigned to me");
  expect(titlesIn("To do")).toEqual(["Mine"]);
});

test("the board shows one project's tasks and adds to it, until that project is deleted", async () => {
  const server = await renderWith([{ title: "Loose" }]);
  const project = await act(async () => server.projects.create({ name: "Launch" }));

  await userEvent.click(await screen.findByRole("radio", { name: "Launch" }));
  await click("New task");
  await fillIn(screen.getByRole("dialog"), { Title: "Plan" });
  await click("Add");
  expect(titlesIn("To do")).toEqual(["Plan"]);
  await expect.poll(() => server.rows()[1]).toMatchObject({ projectId: project.id });

  act(() => server.projects.remove(project.id));
  expect(titlesIn("To do")).toEqual(["Loose"]);
});

test("a task's panel has its comments, and offers only what I may do to each", async () => {
  const server = await renderWith([{ title: "Plan" }]);
  const taskId = server.rows()[0].id;
  act(() => void server.comments.create({ taskId, text: "Theirs", authorId: crypto.randomUUID() }));
  act(() => void server.comments.create({ taskId, text: "Mine", authorId: me.id }));

  await userEvent.click(screen.getByRole("link", { name: "Plan" }));
  await screen.findByText("Former member");
  await click("Delete comment");
  await userEvent.click(
    within(screen.getByRole("dialog", { name: "Delete this comment?" })).getByText("Delete"),
  );
  await userEvent.type(screen.getByLabelText("Add a comment"), "More");
  await click("Comment");

  await expect.poll(server.comments.rows).toMatchObject([{ text: "Theirs" }, { text: "More", taskId }]);
  expect(screen.getByRole("region", { name: "To do" }).textContent).toContain("Comments: 2");
});

test("a viewer has no controls", async () => {
  await renderWith(three, roleTo.read);

  expect(titlesIn("To do")).toEqual(["A", "B", "C"]);
  expect(screen.queryAllByRole("button")).toEqual([]);
});

test("a move is one update of one row, whatever others change meanwhile", async () => {
  const server = await renderWith(three);
  const [a, b] = server.rows();

  await press("A", " {ArrowRight}{ArrowLeft}{ArrowDown}");
  act(() => void server.update(a.id, { title: "Z" }));
  await userEvent.keyboard(" ");

  expect(screen.getByRole("status", { name: "Moves" }).textContent).toBe("Dropped Z: To do, 2 of 3.");
  await expect.poll(() => server.rows().map((task) => task.version)).toEqual([5, 2, 3]);
  expect(titlesIn("To do")).toEqual(["B", "Z", "C"]);

  await press("B", " {ArrowRight}{Escape}");
  expect(document.activeElement).toBe(button("Move B"));
  await userEvent.keyboard(" {ArrowRight}");
  act(() => server.remove(b.id));
  expect([titlesIn("To do"), titlesIn("Doing")]).toEqual([["Z", "C"], []]);
});

test("from right to left, the next column is on the left", async () => {
  const server = await renderWith([{ title: "A" }]);
  await press("A", " ");
  await act(() => showLanguage(pseudoLocale));

  await userEvent.keyboard("{ArrowLeft} ");

  await expect.poll(server.rows).toMatchObject([{ status: "doing" }]);
});

test("an edit, a vote and a move each render only their own card", async () => {
  const server = await renderWith([...three, { title: "D", status: "doing" }]);
  const [a, b] = server.rows();
  const rendersOf = (change) => recordRenders(async () => act(() => void change()));
  const cards = (names) => names.filter((name) => name === "Card").length;

  const edit = await rendersOf(() => server.update(b.id, { notes: "More" }));
  expect(cards(edit)).toBe(1);
  expect(edit).not.toContain("BoardColumn");

  // Once as predicted, and once as confirmed.
  const vote = await recordRenders(async () => {
    await click("Vote for B: 0");
    await expect.poll(() => screen.queryByText("Not saved yet")).toBeNull();
  });
  expect(cards(vote)).toBe(2);
  expect(vote).not.toContain("BoardColumn");

  expect(cards(await rendersOf(() => server.update(a.id, { position: "a5" })))).toBe(1);
  expect(cards(await rendersOf(() => server.update(b.id, { status: "doing" })))).toBe(1);
});

test("a long column renders its first cards, and more when asked", async () => {
  await renderWith(
    Array.from({ length: 1000 }, (_, index) => ({ title: `Task ${index}` })),
    roleTo.read,
  );
  within(screen.getByRole("region", { name: "To do" })).getByText("1,000");
  expect(titlesIn("To do")).toHaveLength(50);

  await userEvent.click(screen.getByText("Show more"));
  expect(titlesIn("To do")).toHaveLength(100);
});

import { contract, defineCollection, Int32, requiredLine, roleTo } from "@repo/models";
import { buildPage, buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { act, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { recordRenders } from "../testing/record-renders.ts";
import { renderSignedIn } from "../testing/render-page.tsx";
import { CollectionList } from "./collection-list.tsx";
import { defineCollectionStore } from "./define-collection-store.ts";
import { RefusedBanner } from "./refused-banner.tsx";
import { RowStatus } from "./row-status.tsx";

const cards = defineCollection("sample-cards", {
  scope: "team",
  fields: { title: requiredLine(40) },
  serverFields: { votes: Int32.default(0) },
  namedChanges: { vote: { summary: "", predict: ({ votes }) => ({ votes: votes + 1 }) } },
});
// Each test file has its own copy of the contract.
for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], cards.contract[part]);

const mocks = setupMocks();
const { http, socket } = mocks;
const CardsStore = defineCollectionStore(cards);
const team = buildTeam();

function Card({ row }) {
  const { apply, update } = CardsStore.useRead();
  const can = CardsStore.useSelect((state) => state.can);
  return (
    <li>
      {row.title}: {row.votes}
      <RowStatus store={CardsStore} id={row.id} />
      {can.vote && (
        <button type="button" aria-label={`Vote ${row.title}`} onClick={() => apply("vote", row.id)} />
      )}
      <button
        type="button"
        aria-label={`Rename ${row.title}`}
        onClick={() => update(row.id, { title: "Typed" })}
      />
    </li>
  );
}

async function renderCards(titles = ["A", "B", "C"]) {
  const server = mockCollection(
    mocks,
    cards,
    titles.map((title) => ({ title })),
  );
  const list = (
    <CollectionList store={CardsStore} select={(rows) => rows} Row={Card} onEdit={Boolean} empty="None" />
  );
  renderSignedIn(
    mocks,
    <>
      <RefusedBanner />
      {list}
    </>,
    { team, features: [{ navigation: [], providers: [CardsStore.Provider] }] },
  );
  await screen.findByText(`${titles[0]}: 0`);
  return server;
}

function changeTeams(teams) {
  http.route("listTeams").reply(buildPage(teams));
  act(() => socket.push("team.changed", { teamId: team.id }));
}

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));

test("a change renders only its own row, and so does a new one", async () => {
  const server = await renderCards();
  const cardRenders = async (action) => (await recordRenders(action)).filter((name) => name === "Card");

  const changed = await recordRenders(async () =>
    act(() => void server.update(server.rows()[1].id, { votes: 5 })),
  );
  expect(changed).toEqual(["FollowRow", "Card", "RowStatus"]);
  expect(await cardRenders(async () => act(() => void server.create({ title: "D" })))).toHaveLength(1);
  screen.getByText("B: 5");
});

test("a pending change shows, and a refused one rolls back with its reason and what was typed", async () => {
  const server = await renderCards();
  const answer = Promise.withResolvers();
  http.route("updateSampleCard").fail("CONFLICT", { message: "That title is taken.", once: true });
  http.route("voteSampleCard").reply(() => answer.promise);

  await click("Vote A");
  await click("Rename B");
  expect(screen.getAllByRole("listitem").map((item) => item.textContent)).toEqual([
    "A: 1 Not saved yet",
    "Typed: 0 Not saved yet",
    "C: 0",
  ]);

  answer.resolve(server.rows()[0]);
  expect((await screen.findByRole("alert")).textContent).toBe("A change was not saved. That title is taken.");
  expect(screen.getByText("B: 0").textContent).toContain("Change refused");

  await click("Review");
  within(await screen.findByRole("dialog")).getByText("Typed");
  await click("Try again");
  await expect.poll(() => server.rows()[1].title).toBe("Typed");
  expect(screen.queryByRole("alert")).toBeNull();
});

test("the store follows my role, and the current team", async () => {
  await renderCards();
  changeTeams([{ ...team, role: roleTo.read }]);
  await waitFor(() => expect(screen.queryByLabelText("Vote A")).toBeNull());

  const other = buildTeam();
  const { calls } = http
    .route("listSampleCards")
    .reply({ items: [], nextCursor: null, version: 0, epoch: "mock" });
  changeTeams([other]);

  await screen.findByText("None");
  expect(calls).toMatchObject([{ params: { teamId: other.id } }]);
});

test("a long list shows a hundred at a time", async () => {
  await renderCards(Array.from({ length: 101 }, (_, index) => `Card ${index}`));
  expect(screen.queryByText("Card 100: 0")).toBeNull();

  await userEvent.click(screen.getByText("Show more"));

  screen.getByText("Card 100: 0");
});

import { contract, Day, defineCollection, Id, Int32, member, ref, requiredLine } from "@repo/models";
import { languages } from "@repo/models/language";
import { buildCurrentUser, buildPage, buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { act, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { showLanguage } from "../../language/current-language.ts";
import { renderSignedIn } from "../../testing/render-page.tsx";
import { Field } from "../../ui/field.tsx";
import { defineCollectionStore } from "../define-collection-store.ts";
import { RefusedBanner } from "../refused-banner.tsx";
import { RowDialog } from "../row-dialog/row-dialog.tsx";
import { Surroundings } from "../surroundings.ts";

const sites = defineCollection("sites", { scope: "team", fields: { name: requiredLine(40) } });
const visits = defineCollection("site-visits", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    siteId: ref(sites).nullable(),
    workerId: member().nullable(),
    costCents: Int32.nullable(),
    dueOn: Day.nullable(),
  },
  labels: { costCents: "Cost" },
  askOnConflict: ["siteId", "costCents"],
});
const stops = defineCollection("stops", { scope: "team", fields: { siteId: ref(sites) } });
/** As earlier releases wrote it. */
const notes = defineCollection("plain-notes", {
  scope: "team",
  fields: { text: requiredLine(40), ownerId: Id.nullable(), folderId: Id.nullable() },
});
// Each test file has its own copy of the contract.
for (const collection of [sites, visits, stops, notes])
  for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], collection.contract[part]);

const mocks = setupMocks();
const me = buildCurrentUser();
const [team, otherTeam] = [buildTeam(), buildTeam({ name: "Elsewhere" })];
// Its provider is not mounted, as for a store that only its own page provides.
defineCollectionStore(sites);
const StopsStore = defineCollectionStore(stops);
const NotesStore = defineCollectionStore(notes);
const VisitsStore = defineCollectionStore(visits, {
  show: { costCents: (cents) => `$${cents / 100}` },
  loadDialog: async () => (props) => (
    <RowDialog store={VisitsStore} {...props}>
      {(row) => <Field name="title" label="Title" defaultValue={row.title} />}
    </RowDialog>
  ),
});

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));

async function setUp() {
  const [north, south] = mockCollection(mocks, sites, [{ name: "North" }, { name: "South" }]).rows();
  const server = mockCollection(mocks, visits, [{ title: "Roof" }]);
  mockCollection(mocks, stops);
  mockCollection(mocks, notes);
  const stores = {};
  function Page() {
    stores.visits = VisitsStore.useWatch();
    stores.stops = StopsStore.useWatch();
    stores.notes = NotesStore.useWatch();
    stores.teams = Surroundings.useRead().teams.useWatch();
    return stores.visits.items[0]?.title;
  }
  const features = [
    { navigation: [], providers: [VisitsStore.Provider, StopsStore.Provider, NotesStore.Provider] },
  ];
  renderSignedIn(mocks, [<RefusedBanner key="banner" />, <Page key="page" />], { me, team, features });
  await screen.findByText("Roof");
  return { server, stores, north, south, visit: server.rows()[0] };
}

async function review() {
  await click("Review");
  return within(await screen.findByRole("dialog")).getByRole("listitem");
}

test.for([
  ["Keep mine", 100],
  ["Keep theirs", 200],
])("a conflict shows both values in the page's words: %s", async ([choice, costCents]) => {
  const { server, stores, visit, north, south } = await setUp();
  act(() => void server.update(visit.id, { siteId: south.id, costCents: 200 }));
  act(() => stores.visits.update(visit.id, { siteId: north.id, costCents: 100, dueOn: "2030-01-31" }, visit));

  const card = await review();
  within(card).getByRole("heading", { name: "Roof" });
  await expect.poll(() => card.textContent).toContain("SiteMineNorthTheirsSouthCostMine$1Theirs$2");
  await click(choice);

  await expect.poll(server.rows).toMatchObject([{ costCents, dueOn: "2030-01-31" }]);
  expect(screen.queryByRole("dialog")).toBeNull();
});

test("a row without a text goes by the row that it names", async () => {
  const { stores, north } = await setUp();
  mocks.http.route("createStop").fail("FORBIDDEN");
  act(() => void stores.stops.create({ siteId: north.id }));

  expect(await within(await review()).findByRole("heading", { name: "North" })).toBeTruthy();
});

test("a collection without options names no id or column, and can be discarded", async () => {
  const { stores } = await setUp();
  const fields = { folderId: ["Is full"] };
  mocks.http.route("createPlainNote").fail("VALIDATION_FAILED", { message: "folderId: Is full", fields });
  act(() => void stores.notes.create({ text: "Hello", ownerId: me.id, folderId: crypto.randomUUID() }));

  expect((await review()).textContent).toBe(
    `New plain noteHelloFolder: Is fullTextHelloOwner${me.name}FolderChosenDiscardTry again`,
  );
  await click("Discard");
  expect(screen.queryByRole("alert")).toBeNull();
});

test("another team's change says whose it is, and correcting it switches to that team", async () => {
  const { server, stores, north } = await setUp();
  mocks.http.route("createSiteVisit").fail("CONFLICT", { message: "That title is taken.", once: true });
  act(() => void stores.visits.create({ title: "Gutter", siteId: north.id }));
  await screen.findByRole("alert");
  mocks.http.route("listTeams").reply(buildPage([team, otherTeam]));
  act(() => mocks.socket.push("team.changed", { teamId: otherTeam.id }));
  await expect.poll(() => stores.teams.teams).toHaveLength(2);
  act(() => stores.teams.select(otherTeam.id));

  const { textContent } = await review();
  expect(textContent).toContain(`New site visit in ${team.name}`);
  expect(textContent).not.toContain(north.id);
  await click("Correct it");
  await userEvent.type(await screen.findByLabelText("Title"), "s");
  expect(stores.teams.current.id).toBe(team.id);
  await click("Save");

  await expect.poll(() => server.rows()[1]).toMatchObject({ title: "Gutters", siteId: north.id });
});

test.runIf(languages.es)(
  "a refusal follows the language in the banner, the dialog and the form that corrects it",
  async () => {
    const { stores } = await setUp();
    const [en, es] = ["Is taken", "Ya existe"].map((message) => ({ message, fields: { title: [message] } }));
    mocks.http.route("createSiteVisit").fail("CONFLICT", { ...en, translations: { en, es } });
    act(() => void stores.visits.create({ title: "Gutter" }));
    const banner = await screen.findByRole("alert");
    expect(banner.textContent).toBe("A change was not saved. Title: Is taken");
    const card = await review();
    await click("Correct it");
    const field = await screen.findByLabelText("Title");
    await within(field.form).findByText("Is taken");

    await act(() => showLanguage("es"));

    for (const place of [banner, card, field.form]) {
      expect(place.textContent).toContain("Ya existe");
      expect(place.textContent).not.toContain("Is taken");
    }
  },
);

test.runIf(languages.es)("so does that of an upload", async () => {
  const { stores } = await setUp();
  const translations = { es: { message: "No queda espacio." } };
  mocks.http.route("uploadCollectionFile").fail("CONFLICT", { message: "There is no room.", translations });
  act(() => void stores.visits.addFile(new File(["pixels"], "a.png")));
  const banner = await screen.findByRole("alert");
  expect(banner.textContent).toBe("A file was not saved. There is no room.");
  const card = await review();

  await act(() => showLanguage("es"));

  for (const place of [banner, card]) expect(place.textContent).toContain("No queda espacio.");
});

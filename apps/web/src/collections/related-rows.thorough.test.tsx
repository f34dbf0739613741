import { contract, defineCollection, Int32, member, members, parent, ref, requiredLine } from "@repo/models";
import { buildCurrentUser, buildTeamMember, buildUser, mockCollection, setupMocks } from "@repo/testing";
import { act, screen, waitFor, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { expect, test } from "vitest";
import { fillIn } from "../testing/fill-in.ts";
import { renderSignedIn } from "../testing/render-page.tsx";
import { describeRefusal } from "../ui/describe-error.ts";
import { Field } from "../ui/field.tsx";
import { ChildList } from "./child-list.tsx";
import { CollectionList } from "./collection-list.tsx";
import { CollectionsStore } from "./collections-store.ts";
import { defineCollectionStore } from "./define-collection-store.ts";
import { MemberField, MembersField, RefField } from "./pickers.tsx";
import { RefusedBanner } from "./refused-banner.tsx";
import { RowDialog } from "./row-dialog/row-dialog.tsx";
import { RowPanel } from "./row-panel.tsx";
import { useOpenRow } from "./use-open-row.ts";

const title = requiredLine(40);
const places = defineCollection("places", { scope: "team", fields: { title } });
const errands = defineCollection("errands", {
  scope: "team",
  fields: { title, placeId: ref(places), runnerId: member().nullable(), helperIds: members(), rank: Int32 },
  askOnConflict: ["title", "placeId"],
});
const stops = defineCollection("errand-stops", {
  scope: "team",
  fields: { errandId: parent(errands), title },
  query: { sort: ["title"] },
});
const chores = defineCollection("stop-chores", { scope: "team", fields: { stopId: parent(stops), title } });
// Each test file has its own copy of the contract.
for (const collection of [places, errands, stops, chores])
  for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], collection.contract[part]);

const PlacesStore = defineCollectionStore(places);
const ErrandsStore = defineCollectionStore(errands, { loadDialog: async () => ErrandDialog });

const ErrandDialog = (props) => (
  <RowDialog store={ErrandsStore} addValues={(_, before) => (before ? {} : { rank: 7 })} {...props}>
    {(row) => (
      <>
        <Field name="title" label="Title" defaultValue={row.title} />
        <RefField name="placeId" label="Place" store={PlacesStore} defaultValue={row.placeId} />
        <MemberField name="runnerId" label="Runner" defaultValue={row.runnerId} />
        <MembersField name="helperIds" label="Helpers" defaultValue={row.helperIds} />
      </>
    )}
  </RowDialog>
);

const Row = ({ row, onOpen }) => (
  <li>
    <button type="button" onClick={() => onOpen(row.id)}>
      {row.title}
    </button>
  </li>
);

function childFeature(collection, label, sort?) {
  const Dialog = (props) => (
    <RowDialog store={store} {...props}>
      {(row) => <Field name="title" label={label} defaultValue={row.title} />}
    </RowDialog>
  );
  const Section = ({ parentId }) => <ChildList store={store} parentId={parentId} Row={Row} sort={sort} />;
  const store = defineCollectionStore(collection, { loadDialog: async () => Dialog });
  return { navigation: [], providers: [store.Provider], sections: [{ store, load: async () => Section }] };
}
const features = [childFeature(stops, "Stop", "title"), childFeature(chores, "Chore")];

const mocks = setupMocks();
const me = buildCurrentUser({ name: "Ada" });
const [ben, chie] = ["Ben", "Chie"].map((name) => buildUser({ name }));

const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));
const box = (name) => screen.getByRole("combobox", { name });

/** Returns the servers, and the changes of each mutation that the page queues. */
function setUp({ errand = {}, morePlaces = [] } = {}) {
  const placesServer = mockCollection(mocks, places, [
    { title: "Zürich" },
    { title: "Genève" },
    ...morePlaces,
  ]);
  const [zurich, geneva] = placesServer.rows();
  const server = mockCollection(mocks, errands, [{ title: "Post", placeId: zurich.id, rank: 1, ...errand }]);
  const [{ id }] = server.rows();
  const [stopsServer, choresServer] = [stops, chores].map((collection) => mockCollection(mocks, collection));
  const queued = new Map();

  function Page() {
    const [openId, setOpenId] = useOpenRow(ErrandsStore);
    const [isAdding, setIsAdding] = useState(false);
    for (const entry of CollectionsStore.useSelect(({ queue }) => queue)) queued.set(entry.mutationId, entry);
    return (
      <>
        <RefusedBanner />
        <button type="button" onClick={() => setIsAdding(true)}>
          New errand
        </button>
        <CollectionList store={ErrandsStore} select={(rows) => rows} Row={Row} onOpen={setOpenId} />
        {openId && <RowPanel store={ErrandsStore} id={openId} onClose={() => setOpenId(null)} />}
        {isAdding && <ErrandDialog onClose={() => setIsAdding(false)} />}
      </>
    );
  }
  const teammates = [ben, chie].map((user) => buildTeamMember({ user }));
  const render = () =>
    renderSignedIn(mocks, <Page />, { me, teammates, features, stores: [PlacesStore, ErrandsStore] });
  return {
    render,
    id,
    server,
    placesServer,
    stopsServer,
    choresServer,
    geneva,
    queued: () => [...queued.values()],
  };
}

async function startEditing(options?) {
  const world = setUp(options);
  world.render();
  await click("Post");
  await click("Edit");
  const dialog = await screen.findByRole("dialog", { name: "Edit errand" });
  await waitFor(() => expect(box("Place").value).toBe("Zürich"));
  return { ...world, dialog };
}

async function startAdding(options?) {
  const world = setUp(options);
  world.render();
  await screen.findByText("Post");
  await click("New errand");
  return { ...world, dialog: screen.getByRole("dialog") };
}

test("a picker finds a row among many without its accents, by keyboard, and Enter does not save", async () => {
  const morePlaces = Array.from({ length: 200 }, (_, index) => ({ title: `Depot ${index}` }));
  const { server, geneva } = await startEditing({ morePlaces });

  await userEvent.click(box("Place"));
  await screen.findByText("152 more. Type to find them.");
  await userEvent.clear(box("Place"));
  await userEvent.keyboard("geneve{Enter}");

  expect(box("Place").value).toBe("Genève");
  await userEvent.click(box("Runner"));
  await userEvent.keyboard("{ArrowUp}{ArrowUp}{Enter}");
  await click("Save");
  await expect.poll(server.rows).toMatchObject([{ placeId: geneva.id, runnerId: ben.id }]);
});

test("an empty picker that is required says so, and gets the focus", async () => {
  const { dialog } = await startAdding();

  await fillIn(dialog, { Title: "Bank" });
  await click("Add");

  expect(screen.getByRole("alert").textContent).toBe("Must not be empty");
  expect(document.activeElement).toBe(box("Place"));
  await fillIn(dialog, { Place: "Genève" });
  expect(screen.queryByRole("alert")).toBeNull();
});

test("untouched fields follow the row, a list keeps both people's changes, and only my own are sent", async () => {
  const { dialog, server, id, geneva, queued } = await startEditing({ errand: { helperIds: [me.id] } });
  await fillIn(dialog, { Helpers: ["Ben"] });
  await click("Remove Ada");

  act(() => void server.update(id, { placeId: geneva.id, helperIds: [me.id, chie.id] }));

  await waitFor(() => expect(box("Place").value).toBe("Genève"));
  expect(within(dialog).queryByText(/while you were editing/)).toBeNull();
  await click("Save");
  await expect.poll(server.rows).toMatchObject([{ helperIds: [chie.id, ben.id] }]);
  expect(queued().map(({ values }) => Object.keys(values))).toEqual([["helperIds"]]);
});

test("a touched field shows what it was changed to meanwhile, and saving expects that", async () => {
  const { dialog, server, id, queued } = await startEditing();
  await fillIn(dialog, { Title: "Mine" });

  act(() => void server.update(id, { title: "Theirs" }));

  await screen.findByRole("textbox", { name: "Title", description: /while you were editing.*Theirs/ });
  await click("Save");
  await expect.poll(server.rows).toMatchObject([{ title: "Mine" }]);
  expect(queued()).toMatchObject([{ expected: { title: "Theirs" } }]);
});

test("a row that is deleted under its open form can be added again, with what was typed", async () => {
  const { dialog, server, id } = await startEditing();
  await fillIn(dialog, { Title: "Mine" });

  act(() => server.remove(id));

  await within(dialog).findByText(/was deleted while you were editing/);
  await click("Add again");
  await expect.poll(server.rows).toMatchObject([{ title: "Mine", rank: 1 }]);
});

test("someone who has left reads as such, and stays unless they are replaced", async () => {
  const runnerId = crypto.randomUUID();
  const { dialog, server } = await startEditing({ errand: { runnerId } });

  await waitFor(() => expect(box("Runner").value).toBe("Former member"));
  await fillIn(dialog, { Title: "Mine" });
  await click("Save");

  await expect.poll(server.rows).toMatchObject([{ title: "Mine", runnerId }]);
});

test("a new row and its drafted descendants are one mutation, once all of them are valid", async () => {
  const { dialog, server, stopsServer, choresServer, queued } = await startAdding();
  await fillIn(dialog, { Title: "Bank", Place: "Genève" });
  for (const name of ["New errand stop", "New errand stop", "Remove errand stop 1", "New stop chore"])
    await click(name);
  await screen.findByLabelText("Chore");
  await fillIn(dialog, { Stop: "Cashier" });

  await click("Add");
  expect(document.activeElement).toBe(screen.getByLabelText("Chore"));
  expect(queued()).toEqual([]);
  await userEvent.keyboard("Sign");
  await click("Add");

  await expect.poll(choresServer.rows).toMatchObject([{ title: "Sign" }]);
  expect(stopsServer.rows()).toMatchObject([
    { id: choresServer.rows()[0].stopId, errandId: server.rows()[1].id },
  ]);
  expect(queued()).toHaveLength(1);
});

test("a refused row reopens with the reason at its field, and keeps its children and what has no control", async () => {
  const { dialog, server, placesServer, stopsServer, geneva } = await startAdding();
  await click("New errand stop");
  await screen.findByLabelText("Stop");
  await fillIn(dialog, { Title: "Bank", Place: "Genève", Stop: "Cashier" });
  act(() => placesServer.remove(geneva.id));
  await click("Add");

  await click("Review");
  await click("Correct it");
  const form = await screen.findByRole("dialog", { name: "New errand" });
  await waitFor(() => expect(box("Place").getAttribute("aria-invalid")).toBe("true"));
  expect(box("Place").value).toBe("Deleted place");
  await fillIn(form, { Place: "Zürich" });
  await click("Save");

  await expect.poll(stopsServer.rows).toMatchObject([{ title: "Cashier" }]);
  expect(server.rows()[1]).toMatchObject({ title: "Bank", rank: 7 });
});

test("the address opens panels to any depth, and follows them as they close", async () => {
  const { render, id, stopsServer, choresServer } = setUp();
  const stop = stopsServer.create({ errandId: id, title: "Cashier" });
  choresServer.create({ stopId: stop.id, title: "Sign" });
  history.replaceState(null, "", `/?errand=${id}&errand-stop=${stop.id}`);
  render();

  const inner = within(await screen.findByRole("dialog", { name: "Cashier" }));
  await inner.findByText("Sign");
  await userEvent.click(inner.getByRole("button", { name: "Close" }));
  expect(location.search).toBe(`?errand=${id}`);

  await click("Delete");
  const question = screen.getByRole("dialog", {
    description: /^Its errand stops and stop chores are deleted too/,
  });
  await userEvent.click(within(question).getByRole("button", { name: "Delete" }));
  await expect.poll(choresServer.rows).toEqual([]);
  expect(location.search).toBe("");
});

test("children are listed in the order that their section asks for", async () => {
  const { render, id, stopsServer } = setUp();
  for (const title of ["Market", "Bank", "Zoo"]) stopsServer.create({ errandId: id, title });
  history.replaceState(null, "", `/?errand=${id}`);
  render();

  const section = await screen.findByRole("region", { name: "Errand stops" });

  await expect.poll(() => section.textContent).toMatch(/Bank.*Market.*Zoo/);
});

test("the page loads children and choices before any panel is opened, which may be offline", async () => {
  const { render } = setUp();
  const lists = ["listErrandStops", "listStopChores", "listPlaces"].map((route) =>
    mocks.http.route(route).reply({ items: [], nextCursor: null, version: 0, epoch: "1" }),
  );

  render();

  await expect.poll(() => lists.map(({ calls }) => calls.length > 0)).toEqual([true, true, true]);
});

test("a refusal names no column", () => {
  const fields = { siteId: ["Is gone"], "watcherIds.2": ["Has left"] };

  expect(describeRefusal({ message: "siteId: Is gone; watcherIds.2: Has left", fields })).toBe(
    "Site: Is gone; Watchers: Has left",
  );
});

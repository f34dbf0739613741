import { contract, defineCollection, files, parent, ref, requiredLine, roleTo } from "@repo/models";
import { buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { renderSignedIn } from "../testing/render-page.tsx";
import { defineCollectionStore } from "./define-collection-store.ts";
import { RefField } from "./pickers.tsx";
import { RowPanel } from "./row-panel.tsx";

const name = requiredLine(40);
const firms = defineCollection("firms", { scope: "team", fields: { name } });
const yards = defineCollection("yards", { scope: "team", fields: { name, firmId: parent(firms) } });
const visits = defineCollection("visits", {
  scope: "team",
  fields: { name, yardId: ref(yards), photos: files({ max: 2 }) },
});
// Each test file has its own copy of the contract.
for (const part of ["routes", "serverEvents"])
  Object.assign(contract[part], ...[firms, yards, visits].map((collection) => collection.contract[part]));

const stores = [
  defineCollectionStore(firms),
  defineCollectionStore(yards),
  defineCollectionStore(visits, { isEager: true }),
];
const [, YardsStore, VisitsStore] = stores;
const mocks = setupMocks();
const id = crypto.randomUUID();
const panel = <RowPanel store={VisitsStore} id={id} onClose={() => {}} />;

function arrange(page, role = roleTo.write) {
  const owners = mockCollection(mocks, firms, [{ name: "Acme" }, { name: "Zenith" }]).rows();
  const [yard] = mockCollection(
    mocks,
    yards,
    owners.map(({ id }) => ({ name: "Head office", firmId: id })),
  ).rows();
  const server = mockCollection(mocks, visits, [{ id, name: "Boiler", yardId: yard.id }]);
  renderSignedIn(mocks, page, { stores, team: buildTeam({ role }) });
  return server;
}

test("a panel leads to the row that a reference names, and on to its parent", async () => {
  arrange(panel);

  await userEvent.click(await screen.findByRole("button", { name: "Head office" }));
  await userEvent.click(
    await within(screen.getByRole("dialog", { name: "Head office" })).findByRole("button", { name: "Acme" }),
  );

  expect(await screen.findByRole("dialog", { name: "Acme" })).toBeDefined();
});

test("a panel adds files at once, as far as there is room", async () => {
  const server = arrange(panel);
  const button = await screen.findByRole("button", { name: "Add photos" });

  await userEvent.upload(
    button.nextElementSibling,
    ["a", "b", "c"].map((text) => new File([text], `${text}.txt`)),
  );

  await screen.findByText("There is room for 2 files, so 1 was left out.");
  await expect.poll(() => server.rows()[0].photos).toMatchObject([{ name: "a.txt" }, { name: "b.txt" }]);
});

test("a panel offers no files to someone who may only read", async () => {
  arrange(panel, roleTo.read);

  await screen.findByText("None");

  expect(screen.queryByRole("button", { name: "Add photos" })).toBeNull();
});

test("a picker tells rows of one name apart by their parents, and finds them by those", async () => {
  arrange(<RefField name="yardId" label="Yard" store={YardsStore} />);

  await userEvent.type(await screen.findByRole("combobox"), "zen");

  expect((await screen.findAllByRole("option")).map((option) => option.textContent)).toEqual([
    "Head office · Zenith",
  ]);
});

test("an eager store loads though no page uses it, and the others do not", async () => {
  const fetched = vi.spyOn(globalThis, "fetch");
  const paths = () => fetched.mock.calls.map(([url]) => new URL(url).pathname.split("/").at(-1));

  arrange(<p>Elsewhere</p>);

  await expect.poll(paths).toContain("visits");
  expect(paths()).not.toContain("yards");
  fetched.mockRestore();
});

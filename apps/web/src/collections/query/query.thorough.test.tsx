import { contract, defineCollection, Int32, member, requiredLine, roleTo } from "@repo/models";
import { buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { z } from "zod";
import { renderSignedIn } from "../../testing/render-page.tsx";
import { defineCollectionStore } from "../define-collection-store.ts";
import { RefField } from "../pickers.tsx";
import { QueryBar } from "./query-bar.tsx";
import { QueryList } from "./query-list.tsx";
import { useAddressQuery } from "./use-address-query.ts";

const errands = defineCollection("errands", {
  scope: "team",
  fields: {
    title: requiredLine(40),
    status: z.enum(["open", "done"]).default("open"),
    runnerId: member().nullable(),
    isBilled: z.boolean().default(false),
    cost: Int32.default(5),
  },
  restricted: { cost: roleTo.manage, isBilled: roleTo.manage },
  labels: { isBilled: "Billed" },
  onDevice: { status: ["open"] },
  query: { filter: ["runnerId", "isBilled"], sort: ["title", "cost"], search: ["title"] },
});
// Each test file has its own copy of the contract.
for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], errands.contract[part]);

const ErrandsStore = defineCollectionStore(errands);
const Row = ({ row }) => <li>{row.title}</li>;

function ErrandsPage({ defaults }) {
  const [query, changeQuery] = useAddressQuery(ErrandsStore, defaults);
  return (
    <>
      <QueryBar store={ErrandsStore} query={query} onChange={changeQuery} />
      <QueryList store={ErrandsStore} query={query} Row={Row} empty="None yet" />
    </>
  );
}

const mocks = setupMocks();

function renderAt(search, role = roleTo.manage, page = <ErrandsPage />) {
  history.replaceState(null, "", `/errands${search}`);
  mockCollection(mocks, errands, [
    { title: "Milk" },
    { title: "Bread", status: "done" },
    { title: "Eggs", status: "done" },
  ]);
  renderSignedIn(mocks, page, { stores: [ErrandsStore], team: buildTeam({ role }) });
}

const titles = () => screen.queryAllByRole("listitem").map((item) => item.textContent);

test("a page starts from its address, and keeps each change in it", async () => {
  renderAt("?status=done&sort=title");
  await screen.findByText("2 errands");
  expect(titles()).toEqual(["Bread", "Eggs"]);

  await userEvent.selectOptions(screen.getByLabelText("Filter by status"), "Status: all");
  await userEvent.selectOptions(screen.getByLabelText("Filter by runner"), "Runner: none");
  await userEvent.type(screen.getByLabelText("Search errands"), "milk");

  await screen.findByText("1 errand");
  expect([titles(), location.search]).toEqual([["Milk"], "?sort=title&runnerId=&q=milk"]);
});

test("a default holds until it is changed, also to all", async () => {
  renderAt("", roleTo.write, <ErrandsPage defaults={{ status: "open" }} />);
  await screen.findByText("1 errand");

  await userEvent.selectOptions(screen.getByLabelText("Filter by status"), "Status: all");

  await screen.findByText("3 errands");
  expect(location.search).toBe("?status=*");
});

test("what my role may not read is neither offered nor taken from the address, nor is nonsense", async () => {
  renderAt("?isBilled=true&sort=-cost&status=lost&runnerId=7", roleTo.write);

  await screen.findByText("3 errands");

  expect(screen.queryByLabelText("Filter by billed")).toBeNull();
  expect(screen.getByLabelText("Sort").textContent).toMatch(
    /^Newest firstOldest firstTitle, A to ZTitle, Z to A$/,
  );
});

test("without the server, a list has the device's rows and says so", async () => {
  renderAt("");
  mocks.http.route("queryErrands").fail("UNAVAILABLE");

  await screen.findByText(/this shows only the errands on this device/);

  await expect.poll(titles).toEqual(["Milk"]);
});

test("a picker finds a row off the device by what is typed", async () => {
  renderAt("", roleTo.write, <RefField name="errandId" label="Errand" store={ErrandsStore} />);

  await userEvent.type(await screen.findByRole("combobox"), "bre");
  await userEvent.click(await screen.findByRole("option", { name: "Bread" }));

  await expect.poll(() => screen.getByRole("combobox").value).toBe("Bread");
});

import { contract, defineCollection, Int32, member, requiredLine, roleTo } from "@repo/models";
import { buildTeam, mockCollection, setupMocks } from "@repo/testing";
import { act, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import { fillIn } from "../testing/fill-in.ts";
import { renderSignedIn } from "../testing/render-page.tsx";
import { Field } from "../ui/field.tsx";
import { defineCollectionStore } from "./define-collection-store.ts";
import { RowDialog } from "./row-dialog/row-dialog.tsx";
import { RowPanel } from "./row-panel.tsx";

const errands = defineCollection("errands", {
  scope: "team",
  fields: { title: requiredLine(40), runnerId: member().nullable(), cost: Int32.default(5) },
  visibleTo: [{ role: roleTo.manage }, { namedIn: "runnerId" }],
  restricted: { cost: roleTo.manage },
});
// Each test file has its own copy of the contract.
for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], errands.contract[part]);

const ErrandsStore = defineCollectionStore(errands, { loadDialog: async () => ErrandDialog });

function ErrandDialog(props) {
  const canUse = ErrandsStore.useSelect((state) => state.canUse);
  return (
    <RowDialog store={ErrandsStore} {...props}>
      {(row) => (
        <>
          <Field name="title" label="Title" defaultValue={row.title} />
          {canUse("cost") && <Field name="cost" label="Cost" type="number" defaultValue={row.cost} />}
        </>
      )}
    </RowDialog>
  );
}

const mocks = setupMocks();
const id = crypto.randomUUID();
const panel = <RowPanel store={ErrandsStore} id={id} onClose={() => {}} />;
const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));

function renderAs(role, page) {
  const server = mockCollection(mocks, errands, [{ id, title: "Milk" }]);
  renderSignedIn(mocks, page, { stores: [ErrandsStore], team: buildTeam({ role }) });
  return server;
}

test.for([
  [roleTo.manage, ["Runner", "Cost"]],
  [roleTo.write, ["Runner"]],
])("a panel shows the role %s the fields %j", async ([role, labels]) => {
  renderAs(role, panel);

  expect((await screen.findAllByRole("term")).map((term) => term.textContent)).toEqual(labels);
});

test("a new row's form starts a restricted field with its default", async () => {
  renderAs(roleTo.manage, <ErrandDialog onClose={() => {}} />);

  expect((await screen.findByLabelText("Cost")).value).toBe("5");
});

test("a row that goes while it is edited may only be hidden, so it is not added a second time", async () => {
  const server = renderAs(roleTo.write, panel);
  await click("Edit");
  await fillIn(await screen.findByRole("dialog", { name: "Edit errand" }), { Title: "Bread" });

  act(() => server.remove(id));

  await screen.findByText(/while you were editing, or is no longer shared with you/);
  expect(screen.queryByRole("button", { name: "Add again" })).toBeNull();
});

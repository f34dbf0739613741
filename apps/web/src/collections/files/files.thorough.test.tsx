import { contract, defineCollection, file, files, requiredLine } from "@repo/models";
import { mockCollection, setupMocks } from "@repo/testing";
import { act, fireEvent, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { expect, test } from "vitest";
import { renderSignedIn } from "../../testing/render-page.tsx";
import { Field } from "../../ui/field.tsx";
import { defineCollectionStore } from "../define-collection-store.ts";
import { RefusedBanner } from "../refused-banner.tsx";
import { RowDialog } from "../row-dialog/row-dialog.tsx";
import { FileField, FilesField } from "./file-field.tsx";
import { FileList } from "./file-list.tsx";

const reports = defineCollection("sample-reports", {
  scope: "team",
  fields: { title: requiredLine(40), photos: files({ max: 3 }), cover: file().nullable() },
});
// Each test file has its own copy of the contract.
for (const part of ["routes", "serverEvents"]) Object.assign(contract[part], reports.contract[part]);

const mocks = setupMocks();
const ReportsStore = defineCollectionStore(reports);

function Report() {
  const report = ReportsStore.useSelect(({ items }) => items[0]);
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <RefusedBanner />
      <main>{report && <FileList store={ReportsStore} files={report.photos} />}</main>
      {report && <button type="button" aria-label="Edit" onClick={() => setIsOpen(true)} />}
      {isOpen && (
        <RowDialog store={ReportsStore} row={report} onClose={() => setIsOpen(false)}>
          {(row) => (
            <>
              <Field name="title" label="Title" defaultValue={row.title} />
              <FilesField name="photos" label="Photos" store={ReportsStore} defaultValue={row.photos} />
              <FileField name="cover" label="Cover" store={ReportsStore} defaultValue={row.cover} />
            </>
          )}
        </RowDialog>
      )}
    </>
  );
}

const named = (name) => new File([name], name, { type: "text/plain" });
const click = async (name) => userEvent.click(await screen.findByRole("button", { name }));
const pick = (label, ...names) => userEvent.upload(screen.getByLabelText(label), names.map(named));

async function editReport(...names) {
  const server = mockCollection(mocks, reports);
  const { id } = server.create({ title: "Roof", photos: names.map((name) => server.addFile(named(name))) });
  renderSignedIn(mocks, <Report />, { features: [{ navigation: [], providers: [ReportsStore.Provider] }] });
  await click("Edit");
  const stored = () => server.rows()[0];
  return { server, id, stored, photos: () => stored().photos.map(({ name }) => name) };
}

test("my additions and removals lie over what someone else does to the list", async () => {
  const { server, id, stored, photos } = await editReport("old", "kept");

  await click("Remove old");
  await pick("Photos", "mine");
  act(() => void server.update(id, { photos: [...stored().photos, server.addFile(named("theirs"))] }));
  within(screen.getByRole("dialog")).getByText("theirs");
  await click("Save");

  await expect.poll(photos).toEqual(["kept", "theirs", "mine"]);
  await expect.poll(() => stored().photos[2].isReady).toBe(true);
});

test("the last file can be removed, and a single one is replaced", async () => {
  const { stored } = await editReport("only");

  await click("Remove only");
  await pick("Cover", "first");
  await pick("Cover", "second");
  await click("Save");

  await expect.poll(stored).toMatchObject({ photos: [], cover: { name: "second" } });
});

test("files that are dropped beyond the limit are left out, and it says so", async () => {
  const { photos } = await editReport("a");

  fireEvent.drop(screen.getByLabelText("Photos"), {
    dataTransfer: { types: ["Files"], files: ["b", "c", "d"].map(named) },
  });
  expect(screen.getByRole("alert").textContent).toBe("There is room for 3 files, so 1 was left out.");
  await click("Save");

  await expect.poll(photos).toEqual(["a", "b", "c"]);
});

test("a file that another device has yet to upload is on its way", async () => {
  const { server, id } = await editReport();
  const late = { id: crypto.randomUUID(), name: "late", type: "text/plain", size: 4 };
  await click("Close");

  act(() => void server.update(id, { photos: [late] }));
  screen.getByText("4 bytes · On its way");
  expect(screen.queryByLabelText("Download late")).toBeNull();

  act(() => void server.addFile(named("late"), late.id));
  await screen.findByLabelText("Download late");
});

test("a file that is removed or abandoned before saving is forgotten", async () => {
  await editReport();
  mocks.http.route("uploadCollectionFile").fail("PAYLOAD_TOO_LARGE", { message: "Too large." });

  await pick("Photos", "a", "b");
  await screen.findByText("2 files were not saved. Too large.");
  await click("Remove a");
  screen.getByText("A file was not saved. Too large.");
  await click("Close");

  expect(screen.queryByRole("alert")).toBeNull();
});

test("a refused upload says why, and discarding it takes it out of its row", async () => {
  const { photos } = await editReport("kept");
  mocks.http.route("uploadCollectionFile").fail("PAYLOAD_TOO_LARGE", { message: "Too large." });

  await pick("Photos", "huge");
  await click("Save");
  await expect.poll(photos).toEqual(["kept", "huge"]);
  await within(screen.getByRole("main")).findByText("Not uploaded. Too large.");
  await click("Review");
  await screen.findByText("File for Roof");
  await click("Discard");

  await expect.poll(photos).toEqual(["kept"]);
  expect(screen.queryByRole("alert")).toBeNull();
});

test("discarding a file that had its change refused saves the rest of that change", async () => {
  const { stored } = await editReport();
  mocks.http.route("uploadCollectionFile").fail("PAYLOAD_TOO_LARGE", { message: "Too large." });
  mocks.http
    .route("updateSampleReport")
    .fail("VALIDATION_FAILED", { fields: { photos: ["No"] }, once: true });

  await userEvent.type(screen.getByLabelText("Title"), "s");
  await pick("Photos", "huge");
  await click("Save");
  await screen.findByText(/^A change and a file were not saved/);
  await click("Review");
  await userEvent.click(
    within((await screen.findByText("File for Roofs")).closest("li")).getByText("Discard"),
  );

  await expect.poll(stored).toMatchObject({ title: "Roofs", photos: [] });
  expect(screen.queryByRole("alert")).toBeNull();
});

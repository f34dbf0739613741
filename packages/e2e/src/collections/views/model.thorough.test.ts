import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createSampleServer, sampleProjects, sampleSteps, sampleTickets } from "@repo/api/testing";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { timeout } from "../../model/search.ts";
import { check } from "../scenario.ts";
import { viewsModel } from "./model.ts";
import { recordReadable } from "./oracle.ts";

const server = await createSampleServer();
afterAll(() => server.close());
await recordReadable(server);

const parts = {
  server,
  model: viewsModel,
  createDatabases: () => ({ cache: createIndexedDbCache(randomUUID()) }),
};

test("whatever is lost, each tab ends up with its user's view, and never hears more", {
  timeout,
}, async () => {
  await expect(check(parts, { isSilent: true })).resolves.toBeUndefined();
});

test("with nothing lost, rows enter and leave without waiting for the periodic check", {
  timeout,
}, async () => {
  await expect(check(parts, { isSilent: false })).resolves.toBeUndefined();
});

/** Replaces a part of a declaration, for this test. */
const replacing = (collection, key, value) => () => {
  const declared = collection[key];
  collection[key] = value;
  onTestFinished(() => void Object.assign(collection, { [key]: declared }));
};

async function stopCascade() {
  await server.db.query("alter table sample_tickets disable trigger collection_view");
  onTestFinished(() => server.db.query("alter table sample_tickets enable trigger collection_view"));
}

test.for([
  ["the epoch of a role", replacing(sampleSteps, "viewTagFor", () => ""), /^(rows|the cache):/],
  ["new versions for children", stopCascade, /^(rows|the cache):/],
  ["a row's own conditions", replacing(sampleProjects, "visibleTo", undefined), /^leaks:/],
  ["its parent's", replacing(sampleSteps, "parent", undefined), /^leaks:/],
  ["what devices hold", replacing(sampleTickets, "onDevice", undefined), /^(rows|the device):/],
  ["restricted fields", replacing(sampleTickets, "restricted", {}), /^leaks:/],
])("without %s, the model goes red", { timeout }, async ([, turnOff, breaks]) => {
  await turnOff();

  await expect(check(parts, { isSilent: false, breaks })).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(breaks),
  );
});

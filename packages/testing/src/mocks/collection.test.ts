import { randomUUID } from "node:crypto";
import {
  contract,
  defineCollection,
  files,
  members,
  mergeContracts,
  parent,
  ref,
  requiredLine,
} from "@repo/models";
import { expect, test } from "vitest";
import { mockCollection, setupMocks } from "../index.ts";

const define = (name, fields) =>
  defineCollection(name, { scope: "team", fields: { title: requiredLine(40), ...fields } });
const sites = define("mock-sites");
const jobs = define("mock-jobs", { siteId: ref(sites), crewIds: members(), photos: files() });
const parts = define("mock-parts", { jobId: parent(jobs), fromId: ref(sites).nullable() });

const mocks = setupMocks({
  contract: mergeContracts({ contract, sites: sites.contract, jobs: jobs.contract, parts: parts.contract }),
});
const teamId = randomUUID();
const inTeam = (path) => `${mocks.http.url}/api/v1/teams/${teamId}/${path}`;

async function send(method, path, body) {
  const headers = { "content-type": "application/json" };
  return (await fetch(inTeam(path), { method, headers, body: JSON.stringify(body) })).json();
}

function setUp() {
  const server = Object.fromEntries(
    Object.entries({ sites, jobs, parts }).map(([key, collection]) => [
      key,
      mockCollection(mocks, collection),
    ]),
  );
  const site = server.sites.create({ title: "Mill" });
  return { server, site, job: server.jobs.create({ title: "Roof", siteId: site.id }) };
}

test("each collection that was asked for has a head", async () => {
  setUp();
  for (const path of ["mock-sites", "mock-parts"]) await send("GET", path);

  const { items } = await (
    await fetch(`${mocks.http.url}/api/v1/collection-heads?scopeIds=${teamId}`)
  ).json();

  expect(items).toMatchObject([
    { collection: "mock-sites", scopeId: teamId, version: 1 },
    { collection: "mock-parts", scopeId: teamId, version: 0 },
  ]);
});

test("a value that is neither the expected nor the new one is a conflict, but lists are merged", async () => {
  const { server, job } = setUp();
  const [ada, bob, cy] = [randomUUID(), randomUUID(), randomUUID()];
  server.jobs.update(job.id, { title: "Theirs", crewIds: [bob] });
  const path = `mock-jobs/${job.id}`;
  const refusal = {
    code: "CONFLICT",
    conflict: { title: "Theirs" },
    fields: { title: [expect.any(String)] },
  };

  expect(await send("PATCH", path, { title: "Mine", expected: { title: "Roof" } })).toMatchObject(refusal);
  expect(await send("DELETE", path, { expected: { title: "Roof" } })).toMatchObject(refusal);
  const change = { title: "Theirs", crewIds: [ada, cy], expected: { title: "Roof", crewIds: [ada] } };
  expect(await send("PATCH", path, change)).toMatchObject({ title: "Theirs", crewIds: [bob, cy] });
});

test("a batch is stored once, as a whole or not at all", async () => {
  const { server, job } = setUp();
  const add = { collection: "mock-parts", type: "create", values: { title: "Tile", jobId: job.id } };
  const remove = { collection: "mock-jobs", type: "delete", id: randomUUID() };

  const refusal = await send("POST", "collection-changes", { changes: [add, remove] });
  expect(refusal).toMatchObject({ code: "NOT_FOUND", change: 1, missing: "row" });
  expect(server.parts.rows()).toEqual([]);

  const batch = { mutationId: randomUUID(), changes: [add, { ...remove, ifExists: true }] };
  const { ids } = await send("POST", "collection-changes", batch);
  await send("POST", "collection-changes", batch);
  expect(server.parts.rows()).toMatchObject([{ id: ids[0], title: "Tile" }]);
});

test("deleting a row is refused by a reference, clears an optional one, and takes its children along", async () => {
  const { server, site, job } = setUp();
  const depot = server.sites.create({ title: "Depot" });
  server.parts.create({ title: "Tile", jobId: job.id, fromId: depot.id });

  expect(await send("DELETE", `mock-sites/${site.id}`)).toMatchObject({ code: "CONFLICT" });
  await send("DELETE", `mock-sites/${depot.id}`);
  expect(server.sites.rows()).toEqual([site]);
  expect(server.parts.rows()).toMatchObject([{ fromId: null }]);
  expect(await send("PATCH", `mock-jobs/${job.id}`, { siteId: depot.id })).toHaveProperty("fields.siteId");

  server.jobs.remove(job.id);
  expect(server.parts.rows()).toEqual([]);
});

test("a file that a row names is ready once it is uploaded, and can then be downloaded", async () => {
  const { server, job } = setUp();
  const photo = { id: randomUUID(), name: "a.txt", type: "text/plain", size: 2 };
  const theirs = server.jobs.addFile(new File(["Theirs"], "b.txt"));
  const { photos } = await send("PATCH", `mock-jobs/${job.id}`, { photos: [photo, theirs] });
  expect(photos).toMatchObject([
    { ...photo, isReady: false },
    { name: "b.txt", size: 6, isReady: true },
  ]);
  expect(await send("GET", `collection-files/${photo.id}`)).toMatchObject({ code: "NOT_FOUND" });

  const body = new FormData();
  body.set("file", new File(["Hi"], "a.txt"));
  await fetch(inTeam(`collection-files?id=${photo.id}`), { method: "POST", body });

  expect(server.jobs.rows()[0].photos[0]).toEqual({ ...photo, isReady: true });
  expect(await (await fetch(inTeam(`collection-files/${photo.id}`))).text()).toBe("Hi");
});

test("collections and their rows end with their test", async () => {
  mockCollection(mocks, sites);

  const { items } = await (
    await fetch(`${mocks.http.url}/api/v1/collection-heads?scopeIds=${teamId}`)
  ).json();

  expect(items).toEqual([]);
});

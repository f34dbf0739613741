import { contract, defineCollection, Int32, mergeContracts, parent, requiredLine } from "@repo/models";
import { mockCollection, setupMocks } from "@repo/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { titlesOf } from "./orders.testing.ts";
import { cards, openTab, teamId } from "./tabs.testing.ts";

const jobs = defineCollection("sample-jobs", {
  scope: "team",
  fields: { title: requiredLine(40), isDone: z.boolean().default(false), rank: Int32.default(0) },
  onDevice: { isDone: [false] },
  maxOnDevice: 3,
  query: { sort: ["title"], search: ["title"] },
  namedChanges: { raise: { summary: "", predict: (job) => ({ rank: job.rank + 1 }) } },
});
const partsCollection = defineCollection("sample-parts", {
  scope: "team",
  fields: { title: requiredLine(40), jobId: parent(jobs) },
});
const jobsContract = mergeContracts({
  contract,
  cards: cards.contract,
  jobs: jobs.contract,
  parts: partsCollection.contract,
});
const mocks = setupMocks({ contract: jobsContract });

const done = (title) => ({ title, isDone: true });
const soon = (read) => expect.poll(read, { timeout: 5000 });

async function arrange(rows = [{ title: "Roof" }, done("Café"), done("Door")]) {
  mockCollection(mocks, cards);
  const server = { jobs: mockCollection(mocks, jobs, rows), parts: mockCollection(mocks, partsCollection) };
  const tab = openTab(mocks, { contract: jobsContract });
  await tab.socket.connect();
  const live = {
    jobs: tab.collections.open(jobs, { teamId }),
    parts: tab.collections.open(partsCollection, { teamId }),
  };
  await Promise.all([live.jobs.settled(), live.parts.settled()]);
  const countQueries = () => tab.requests.filter((request) => request === "GET query").length;
  return { ...tab, ...live, server, countQueries, ids: server.jobs.rows().map(({ id }) => id) };
}

async function ask(live, input) {
  const query = live.query({ sort: "title", ...input });
  await soon(() => query.state.get().status).toBe("ready");
  return query;
}

describe("a query", () => {
  test("is answered at once by the device if that has every row which could match", async () => {
    const { jobs, countQueries } = await arrange();

    const answers = [{ isDone: false, q: "ROOF" }, { isDone: [false] }, { id: [] }].map((input) =>
      jobs.query(input).state.get(),
    );

    expect(answers).toMatchObject(
      [1, 1, 0].map((total) => ({ status: "ready", total, isIncomplete: false })),
    );
    expect(countQueries()).toBe(0);
  });

  test("is otherwise answered by the server, whose rows do not join the device's", async () => {
    const { jobs } = await arrange();

    const query = await ask(jobs);
    expect(titlesOf(query)).toEqual(["Café", "Door", "Roof"]);
    query.ask({ q: "cafe" });

    await soon(query.state.get).toMatchObject({ status: "ready", total: 1, items: [{ title: "Café" }] });
    expect(titlesOf(jobs)).toEqual(["Roof"]);
  });

  test("refuses a filter that is not declared", async () => {
    const { jobs } = await arrange();

    expect(() => jobs.query({ rank: 1 })).toThrow("rank");
  });

  test("follows other people's changes, but asks once for a burst of them, and not once it is closed", async () => {
    const { jobs, server, countQueries } = await arrange();
    const query = await ask(jobs, { isDone: true });

    for (let count = 0; count < 20; count++) server.jobs.create(done("More"));

    await soon(() => query.state.get().total).toBe(22);
    expect(countQueries()).toBeLessThanOrEqual(3);
    const [before, other] = [countQueries(), await ask(jobs, { isDone: true })];
    query.close();
    server.jobs.create(done("Last"));
    await soon(() => other.state.get().total).toBe(23);
    expect(countQueries()).toBe(before + 2);
  });

  test("loads more, and keeps them all when it asks again", async () => {
    const { jobs, server } = await arrange(
      Array.from({ length: 120 }, (_, index) => done(`Job ${100 + index}`)),
    );
    const query = await ask(jobs);
    expect(query.state.get()).toMatchObject({ total: 120, hasMore: true, items: { length: 50 } });

    query.loadMore();
    server.jobs.create(done("A first"));

    await soon(() => titlesOf(query)[0]).toBe("A first");
    expect(query.state.get()).toMatchObject({ total: 121, isLoadingMore: false, items: { length: 100 } });
  });

  test("shows my changes to rows off the device at once, and each just once", async () => {
    const { jobs, server, ids, countQueries } = await arrange();
    const query = await ask(jobs, { isDone: true });
    const frames = new Set();
    query.state.subscribe(({ items, total }) =>
      frames.add(`${items.map(({ title, rank }) => title + rank)} of ${total}`),
    );

    jobs.apply("raise", ids[1]);
    jobs.remove(ids[2]);
    jobs.update(ids[0], { isDone: true });
    await jobs.settled();
    await soon(countQueries).toBeGreaterThan(1);
    server.jobs.update(ids[0], { title: "Seen" });
    await soon(() => titlesOf(query)).toContain("Seen");

    expect([...frames]).toEqual([
      "Café0,Door0 of 2",
      "Café1,Door0 of 2",
      "Café1 of 1",
      "Café1,Roof0 of 2",
      "Café1,Seen0 of 2",
    ]);
    expect(titlesOf(jobs)).toEqual([]);
  });

  test("offline, has the device's rows and those that I took off it, says so, and recovers", async () => {
    const { jobs, ids, setOffline } = await arrange([{ title: "Roof" }, { title: "Wall" }, done("Door")]);
    setOffline(true);
    jobs.update(ids[1], { isDone: true });

    const query = await ask(jobs);
    expect([titlesOf(query), query.state.get().isIncomplete]).toEqual([["Roof", "Wall"], true]);
    setOffline(false);

    await soon(() => titlesOf(query)).toEqual(["Door", "Roof", "Wall"]);
    expect(query.state.get()).toMatchObject({ isIncomplete: false, error: null });
  });

  test("drops the server's rows if some may have been hidden since, and it cannot ask", async () => {
    const { jobs, server, ids } = await arrange();
    const query = await ask(jobs);
    mocks.http.route("querySampleJobs").fail("UNAVAILABLE");

    server.jobs.remove(ids[1]);

    await soon(query.state.get).toMatchObject({ isIncomplete: true, items: [{ title: "Roof" }] });
  });
});

test("rows off the device are looked up together, with their children, for as long as they are wanted", async () => {
  const { jobs, parts, server, ids, countQueries } = await arrange();
  server.parts.create({ title: "Hinge", jobId: ids[2] });
  const missingId = crypto.randomUUID();

  const releases = [...ids, missingId].map((id) => jobs.lookUp("id", id));
  parts.lookUp("jobId", ids[2]);
  expect(ids.map((id) => jobs.state.get().statusOf("id", id))).toEqual(["ready", "loading", "loading"]);

  await soon(() => ids.map((id) => jobs.state.get().find(id)?.title)).toEqual(["Roof", "Café", "Door"]);
  await soon(() => parts.state.get().findBy("jobId", ids[2])).toMatchObject([{ title: "Hinge" }]);
  expect([jobs.state.get().statusOf("id", missingId), countQueries()]).toEqual([
    "ready",
    expect.toSatisfy((count) => count <= 3),
  ]);
  for (const release of releases) release();
  await soon(() => jobs.state.get().find(ids[1])).toBeUndefined();
});

test("a share that outgrows the device is dropped at its next fetch, and then every query asks the server", async () => {
  const { jobs, server } = await arrange([{ title: "A" }, { title: "B" }, { title: "C" }]);
  const query = await ask(jobs, { isDone: false });

  server.jobs.create({ title: "D" });
  await soon(() => titlesOf(jobs)).toHaveLength(4);
  jobs.refresh();

  await soon(jobs.state.get).toMatchObject({ isTooLarge: true, status: "ready", items: [] });
  await soon(() => titlesOf(query)).toEqual(["A", "B", "C", "D"]);
  jobs.update(query.state.get().items[0].id, { title: "Z" });
  await jobs.settled();
  expect(titlesOf(query)).toEqual(["B", "C", "D", "Z"]);
  expect(server.jobs.rows()[0].title).toBe("Z");
});

test("a look-up gets every child, however many its neighbour has", async () => {
  const { parts, server, ids } = await arrange();
  const oldest = server.parts.create({ title: "Oldest", jobId: ids[1] });
  const many = Array.from({ length: 5000 }, () => ({ ...oldest, id: crypto.randomUUID(), jobId: ids[2] }));
  mocks.http.route("querySampleParts").reply(({ query: { cursor } }) => ({
    ...{ total: 5001, version: oldest.version, epoch: "mock", mutationIds: [] },
    ...(cursor ? { items: [oldest], nextCursor: null } : { items: many, nextCursor: "more" }),
  }));

  for (const id of ids) parts.lookUp("jobId", id);

  await soon(() => ids.map((id) => parts.state.get().findBy("jobId", id).length)).toEqual([0, 1, 5000]);
});

test("while my edit of a row off the device waits, the next one starts from what others have done since", async () => {
  const { jobs, server, ids, collections } = await arrange();
  const query = await ask(jobs, { isDone: true });
  for (const route of ["updateSampleJob", "applyCollectionMutations"])
    mocks.http.route(route).fail("UNAVAILABLE");
  jobs.update(ids[1], { rank: 1 });
  server.jobs.update(ids[1], { title: "Theirs" });
  await soon(() => titlesOf(query)).toContain("Theirs");

  jobs.update(ids[1], { title: "Café" });

  expect(collections.queue.get().map(({ values }) => values)).toEqual([{ rank: 1 }, { title: "Café" }]);
});

test("once I may not read the collection, a query fails, and no change of mine shows its row", async () => {
  const { jobs, ids } = await arrange();
  const query = await ask(jobs);
  mocks.http.route("updateSampleJob").fail("UNAVAILABLE");
  jobs.update(ids[0], { rank: 1 });
  mocks.http.route("listSampleJobChanges").fail("NOT_FOUND");

  jobs.refresh();

  await soon(query.state.get).toMatchObject({ status: "failed", error: { code: "NOT_FOUND" }, items: [] });
  expect([jobs.state.get().items, jobs.state.get().find(ids[0])]).toEqual([[], undefined]);
});

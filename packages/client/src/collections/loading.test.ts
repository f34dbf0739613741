import { mockCollection, Refusal, setupMocks } from "@repo/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { cards, cardsContract, openTab, teamId } from "./tabs.testing.ts";

const mocks = setupMocks({ contract: cardsContract });
const { http } = mocks;

/** Serves the cards one to a page. `before` gets each page's number, and may refuse it or hold it back. */
function serveInPages(titles, before = () => {}) {
  const server = mockCollection(
    mocks,
    cards,
    titles.map((title) => ({ title })),
  );
  const asked = [];
  http.route("listSampleCards").reply(async ({ query }) => {
    const place = Number(query.cursor ?? 0);
    asked.push(place);
    await before(place, query);
    const rows = server.rows();
    const version = Math.max(...rows.map((row) => row.version));
    return {
      items: [rows[place]],
      nextCursor: rows[place + 1] ? `${place + 1}` : null,
      version,
      epoch: "mock",
    };
  });
  return { server, asked };
}

test("a first load shows its rows as they come, and catches up from its first page", async () => {
  const { server } = serveInPages(
    ["A", "B"],
    (place) => place === 1 && server.update(server.rows()[0].id, { votes: 1 }),
  );
  const { live, frames } = openTab(mocks);
  const statuses = [];
  live.state.subscribe(({ status }) => statuses.push(status));

  await live.settled();

  expect(frames).toEqual(["A:0", "A:1,B:0"]);
  expect(statuses).toEqual(["loading", "ready"]);
});

test("it goes on from the page that failed, and asks for no changes if there were none", async () => {
  const { asked } = serveInPages(["A", "B", "C"], () => {
    if (asked.length === 2) throw new Refusal("UNAVAILABLE");
  });
  const { live, requests } = openTab(mocks);

  await expect.poll(live.state.get).toMatchObject({ items: [{ title: "A" }] });

  expect((await live.settled()).items).toHaveLength(3);
  expect(asked).toEqual([0, 1, 1, 2]);
  expect(requests).not.toContain("GET changes");
});

test("a row that may include my vote does not show with it twice meanwhile", async () => {
  const last = Promise.withResolvers();
  const { server, asked } = serveInPages(["A", "B", "C"], async (place) => {
    if (place === 1) {
      tab.live.apply("vote", server.rows()[1].id);
      await vi.waitUntil(() => server.rows()[1].votes === 1);
    }
    if (place === 2) await last.promise;
  });
  const tab = openTab(mocks);
  await expect.poll(() => asked).toContain(2);

  last.resolve();
  await tab.live.settled();

  expect(tab.frames).toEqual(["A:0", "A:0,B:1,C:0"]);
});

test("a page that takes longer than the timeout is given longer", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [row] = mockCollection(mocks, cards, [{ title: "A" }]).rows();
  const page = { items: [row], nextCursor: null, version: 1, epoch: "mock" };
  const fetch = () => new Promise((resolve) => setTimeout(resolve, 50_000, Response.json(page)));
  const { live } = openTab(mocks, { fetch });

  await vi.advanceTimersByTimeAsync(120_000);

  expect(live.state.get()).toMatchObject({ status: "ready", items: [row] });
});

test("an API of the release before gets the page size that it knows", async () => {
  serveInPages(["A"], (_, { limit }) => {
    if (limit > 200) throw new Refusal("VALIDATION_FAILED", { fields: { limit: ["Must be at most 200"] } });
  });

  expect((await openTab(mocks).live.settled()).items).toHaveLength(1);
});

test("a new epoch that the rows lead to costs one request, after which its events apply", async () => {
  const [card] = mockCollection(mocks, cards, [{ title: "A" }]).rows();
  const { live, socket, frames, requests } = openTab(mocks);
  await Promise.all([live.settled(), socket.connect()]);
  const changes = (votes) => ({
    items: [{ ...card, votes }],
    deletedIds: [],
    mutationIds: [],
    version: votes + 1,
    epoch: "restarted",
  });
  http.route("listSampleCardChanges").reply({ ...changes(1), hasMore: false, mustReload: false });

  mocks.socket.push("sample-cards.changed", { teamId, since: 1, ...changes(1) });
  await expect.poll(() => frames.at(-1)).toBe("A:1");
  mocks.socket.push("sample-cards.changed", { teamId, since: 2, ...changes(2) });

  expect(frames.at(-1)).toBe("A:2");
  expect(requests.filter((request) => request === "GET sample-cards")).toHaveLength(1);
});

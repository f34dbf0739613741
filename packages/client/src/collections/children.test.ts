import { setupMocks } from "@repo/testing";
import { expect, test } from "vitest";
import { mockOrders, openOrders, ordersContract, titlesOf } from "./orders.testing.ts";

const mocks = setupMocks({ contract: ordersContract });

/** Two orders, each with a line that has a remark. `frames` are the ways in which the lines and remarks have shown. */
async function setUp() {
  const server = mockOrders(mocks);
  server.orders.create({ title: "Door" });
  for (const { id: orderId, title } of server.orders.rows())
    server.remarks.create({ title, lineId: server.lines.create({ title, orderId }).id });
  const tab = await openOrders(mocks);
  const frames = [];
  for (const live of [tab.lines, tab.remarks]) live.state.subscribe(() => frames.push(titlesOf(live).join()));
  const [roof, door] = server.orders.rows();
  return { ...tab, server, frames, roof, door };
}

test.for(["with", "without"])(
  "a deletion hides children and grandchildren for good, %s events",
  async (how) => {
    const { server, orders, lines, remarks, roof, frames, socket, settled } = await setUp();
    if (how === "with") await socket.connect();

    orders.remove(roof.id);
    expect([titlesOf(lines), titlesOf(remarks)]).toEqual([["Door"], ["Door"]]);
    await settled();

    expect([titlesOf(lines), titlesOf(remarks)]).toEqual([["Door"], ["Door"]]);
    expect([frames.at(-1), server.remarks.rows().length]).toEqual(["Door", 1]);
    expect(frames.filter((frame) => frame.includes("Roof"))).toEqual([]);
  },
);

test("they stay hidden when only the parents are loaded anew", async () => {
  const { orders, remarks, roof, frames, settled } = await setUp();
  const none = { items: [], deletedIds: [], mutationIds: [], version: 0, hasMore: false };
  mocks.http.route("listSampleOrderChanges").reply({ ...none, mustReload: true }, { once: true });

  orders.remove(roof.id);
  await settled();

  expect(titlesOf(remarks)).toEqual(["Door"]);
  expect(frames.filter((frame) => frame.includes("Roof"))).toEqual([]);
});

test("they come back if the deletion is refused", async () => {
  const { orders, roof, frames, settled } = await setUp();
  mocks.http.route("deleteSampleOrder").fail("FORBIDDEN");

  orders.remove(roof.id);
  await settled();

  expect([...frames.slice(0, 2), ...frames.slice(-2)]).toEqual(["Door", "Door", "Roof,Door", "Roof,Door"]);
});

test("a child that was moved first stays, and a pending one goes along", async () => {
  const { server, orders, lines, remarks, roof, door, settled } = await setUp();

  lines.update(server.lines.rows()[0].id, { orderId: door.id });
  lines.create({ title: "New", orderId: roof.id });
  orders.remove(roof.id);

  const both = ["Roof", "Door"];
  expect([titlesOf(lines), titlesOf(remarks)]).toEqual([both, both]);
  await settled();
  expect([titlesOf(lines), titlesOf(remarks)]).toEqual([both, both]);
});

test("a parent that has not arrived yet hides nothing, even with a pending edit", async () => {
  const { server, orders, lines, roof, setOffline } = await setUp();
  const { id: orderId } = server.orders.create({ title: "Late" });
  server.lines.create({ title: "Early", orderId });
  lines.refresh();
  await expect.poll(() => titlesOf(lines)).toContain("Early");

  setOffline(true);
  orders.remove(roof.id);
  orders.update(orderId, { rank: 1 });

  expect(titlesOf(lines)).toEqual(["Door", "Early"]);
});

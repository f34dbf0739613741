import { expect, test } from "vitest";
import { percentile } from "./figures.ts";
import { awaitDeliveries } from "./load-client.ts";
import { toTables } from "./report.ts";

const comparing = (values) => ({
  title: "Sends",
  unit: "a second",
  better: "higher",
  contenders: [
    ["api", values.map((value) => ({ value }))],
    ["textbook", [{ value: 10 }]],
  ],
});

test("a percentile is one of the values, in numeric order", () => {
  const values = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([percentile(values, 0.5), percentile(values, 0.99)]).toEqual([100, 198]);
});

test("the table has the ratio of the medians", () => {
  expect(toTables([comparing([900, 25, 1])])).toContain("| api ÷ textbook | 2.50× |");
});

test.for([2, 4])("a client that received %i of 3 messages fails the run", async (received) => {
  const clients = [3, received].map((count) => ({ chatRoomId: "a", received: count }));
  await expect(awaitDeliveries(clients, new Map([["a", 3]]), 0)).rejects.toThrow(`${received} of 3`);
});

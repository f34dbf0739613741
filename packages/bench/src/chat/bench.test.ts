import { expect, test } from "vitest";
import { percentile, verdictOf } from "./figures.ts";
import { awaitDeliveries } from "./load-client.ts";
import { toTables } from "./report.ts";

const comparing = (values, target) => ({
  title: "Sends",
  unit: "a second",
  target,
  contenders: [
    ["api", values.map((value) => ({ value }))],
    ["textbook", [{ value: 10 }]],
  ],
});

test("a percentile is one of the values, in numeric order", () => {
  const values = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([percentile(values, 0.5), percentile(values, 0.99)]).toEqual([100, 198]);
});

test.for([
  [19, "higher", 2, 4, "missed"],
  [20, "higher", 2, 4, "reached"],
  [40, "higher", 2, 4, "aim reached"],
  [21, "lower", 2, 1, "missed"],
  [9, "lower", 2, 1, "aim reached"],
])("%i against 10, where %s is better, must %i and aim %i: %s", ([value, better, must, aim, verdict]) => {
  expect(verdictOf(comparing([value], { better, must, aim }))).toBe(verdict);
});

test("the table has the ratio of the medians", () => {
  expect(toTables([comparing([900, 25, 1], { better: "higher", must: 2 })])).toContain(
    "| 2.50× | ≥ 2× |  | reached |",
  );
});

test.for([2, 4])("a client that received %i of 3 messages fails the run", async (received) => {
  const clients = [3, received].map((count) => ({ chatRoomId: "a", received: count }));
  await expect(awaitDeliveries(clients, new Map([["a", 3]]), 0)).rejects.toThrow(`${received} of 3`);
});

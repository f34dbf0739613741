import { expect, test } from "vitest";
import { z } from "zod";
import { Int32, requiredLine } from "../fields.ts";
import { roleTo } from "../team-roles.ts";
import { defineCollection, files, parent } from "./index.ts";

const fields = {
  title: requiredLine(40),
  status: z.enum(["open", "done"]).default("open"),
  sort: z.boolean().default(false),
  cost: Int32.default(5),
  photos: files(),
};
const declare = (rules) => defineCollection("orders", { scope: "team", fields, ...rules });
const onDevice = { status: ["open"] };

test.for([
  [{ onDevice: {} }, "empty onDevice"],
  [{ onDevice: { title: ["A"] } }, "no enum or boolean"],
  [{ onDevice: { status: ["lost"] } }, "needs a list"],
  [{ onDevice, restricted: { status: roleTo.manage } }, "would give it away"],
  [{ query: { filter: ["cost"] } }, 'cannot filter by "cost"'],
  [{ query: { filter: ["photos"] } }, 'cannot filter by "photos"'],
  [{ query: { filter: ["price"] } }, 'cannot filter by "price"'],
  [{ query: { filter: ["sort"] } }, "a name that its query needs"],
  [{ query: { sort: ["status"] } }, 'cannot sort by "status"'],
  [{ query: { search: ["cost"] } }, 'cannot search "cost"'],
  [{ query: {}, namedChanges: { get: { summary: "", predict: () => ({}) } } }, "a name that its query needs"],
])("the declaration %j is refused", ([rules, reason]) => {
  expect(() => declare(rules)).toThrow(reason);
});

test("only a declaration that asks for them gets the routes of a query, so a project's own getOrder stays", () => {
  const itemsOf = (orders) =>
    defineCollection("items", { scope: "team", fields: { orderId: parent(orders) } });
  const added = ({ contract }) => Object.keys(contract.routes).filter((name) => /^(get|query)/.test(name));

  expect([declare({}), itemsOf(declare({ query: {} }))].flatMap(added)).toEqual([]);
  expect([declare({ query: {} }), declare({ onDevice })].flatMap(added)).toEqual([
    "queryOrders",
    "getOrder",
    "queryOrders",
    "getOrder",
  ]);
  expect(added(itemsOf(declare({ onDevice })))).toEqual(["queryItems", "getItem"]);
});

test("onDevice lifts the limit on rows, also for children, unless one is given", () => {
  const items = defineCollection("items", {
    scope: "team",
    fields: { orderId: parent(declare({ onDevice })) },
  });

  const all = [declare({ query: {} }), declare({ onDevice }), items, declare({ onDevice, maxRows: 5 })];

  expect(all.map(({ maxRows }) => maxRows)).toEqual([10_000, Infinity, Infinity, 5]);
});

import { expect, test } from "vitest";
import { z } from "zod";
import { Int32, requiredLine } from "../fields.ts";
import { highestRole, roleTo } from "../team-roles.ts";
import { defineCollection, member, parent, withoutRestricted } from "./index.ts";

const { manage, write } = roleTo;
const sites = defineCollection("sites", { scope: "team", fields: { name: requiredLine(40) } });
const fields = {
  code: requiredLine(40).default("A"),
  title: requiredLine(40),
  siteId: parent(sites).nullable(),
  leadId: member().nullable(),
  status: z.enum(["open", "done"]).default("open"),
  cost: Int32.default(5),
};
const declare = (rules) => defineCollection("orders", { scope: "team", fields, ...rules });

test.for([
  [{ visibleTo: [] }, "visible to nobody"],
  [{ visibleTo: [{}] }, "cannot read"],
  [{ visibleTo: [{ where: {} }] }, "cannot read"],
  [{ visibleTo: [{ role: write, named: "leadId" }] }, "cannot read"],
  [{ visibleTo: [{ role: undefined, namedIn: "leadId" }] }, "cannot read"],
  [{ visibleTo: [{ role: "nobody" }] }, "no role"],
  [{ visibleTo: [{ namedIn: "siteId" }] }, "no member() or members() field"],
  [{ visibleTo: [{ where: { title: ["A"] } }] }, "no enum or boolean"],
  [{ visibleTo: [{ where: { status: [] } }] }, "needs a list"],
  [{ visibleTo: [{ where: { status: ["lost"] } }] }, "needs a list"],
  [{ visibleTo: [{ where: { status: [undefined] } }] }, "needs a list"],
  [{ restricted: { price: manage } }, "none of its fields"],
  [{ restricted: { cost: undefined } }, "no role"],
  [{ restricted: { title: manage } }, "Give it .default(…) or .nullable()"],
  [{ restricted: { siteId: manage } }, "its parent"],
  [{ restricted: { code: manage }, titleField: "code" }, "a row's title"],
  [{ scope: "user", fields: { cost: fields.cost }, restricted: { cost: manage } }, "belongs to one user"],
])("the declaration %j is refused", ([rules, reason]) => {
  expect(() => declare(rules)).toThrow(reason);
});

test("only the server fills in a restricted field, and it is never a row's title", () => {
  const orders = declare({ restricted: { cost: manage, code: manage } });
  const stored = { ...orders.ServerNew.parse({ title: "A" }), id: crypto.randomUUID(), version: 1 };
  const row = { ...stored, createdAt: new Date().toJSON(), updatedAt: new Date().toJSON() };

  expect(orders.Row.parse(withoutRestricted(orders, row, manage))).toHaveProperty("cost", 5);
  expect(orders.Row.parse(withoutRestricted(orders, row, write))).not.toHaveProperty("cost");
  expect(orders.New.parse({ title: "A" })).not.toHaveProperty("cost");
  expect(orders.titleField).toBe("title");
});

test("a view's tag changes with the rules of an ancestor, and with a role only where they tell it apart", () => {
  const itemsOf = (rules) =>
    defineCollection("items", { scope: "team", fields: { orderId: parent(declare(rules)) } });
  const items = itemsOf({ visibleTo: [{ role: manage }, { namedIn: "leadId" }] });

  expect(items.viewTagFor(manage)).toBe(items.viewTagFor(highestRole));
  expect(items.viewTagFor(manage)).not.toBe(items.viewTagFor(write));
  expect(items.viewTagFor(write)).not.toBe(itemsOf({ visibleTo: [{ role: manage }] }).viewTagFor(write));
  expect(itemsOf({}).viewTagFor(write)).toBe("");
});

import { expect, test } from "vitest";
import { z } from "zod";
import { Day, Int32, nullableLine, requiredLine } from "../fields.ts";
import { roleTo } from "../team-roles.ts";
import { defineCollection } from "./define-collection.ts";

const define = (declaration, name = "to-do-items") =>
  defineCollection(name, { scope: "team", fields: { title: requiredLine(5) }, ...declaration });

const addresses = ({ contract }) =>
  Object.entries(contract.routes).map(([name, { method, path, role = "" }]) =>
    `${name} ${method} ${path} ${role}`.trim(),
  );

test("a declaration expands to ordinary routes and one event", () => {
  const items = define({
    roles: { delete: roleTo.manage },
    namedChanges: { markDone: { summary: "", predict: () => ({}) } },
  });

  expect(addresses(items)).toEqual([
    `listToDoItems get /teams/:teamId/to-do-items ${roleTo.read}`,
    `listToDoItemChanges get /teams/:teamId/to-do-items/changes ${roleTo.read}`,
    `createToDoItem post /teams/:teamId/to-do-items ${roleTo.write}`,
    `updateToDoItem patch /teams/:teamId/to-do-items/:id ${roleTo.write}`,
    `deleteToDoItem delete /teams/:teamId/to-do-items/:id ${roleTo.manage}`,
    `markDoneToDoItem post /teams/:teamId/to-do-items/:id/mark-done ${roleTo.write}`,
  ]);
  expect(Object.keys(items.contract.serverEvents)).toEqual(["to-do-items.changed"]);
});

test("a user's own has no team and no roles", () => {
  expect(addresses(define({ scope: "user", singular: "person" }, "people")).slice(0, 4)).toEqual([
    "listPeople get /people",
    "listPersonChanges get /people/changes",
    "createPerson post /people",
    "updatePerson patch /people/:id",
  ]);
});

test("a field that is left out is null or its default in a new row, and unchanged in an update", () => {
  const { New, Changes } = define({
    fields: { note: nullableLine(5), size: Int32.default(1), day: Day.nullable().default("2030-01-01") },
  });

  expect(New.parse({})).toEqual({ note: null, size: 1, day: "2030-01-01" });
  expect(Changes.parse({})).toEqual({});
  expect(Changes.parse({ note: " ", day: null })).toEqual({ note: null, day: null });
  expect(Changes.safeParse({ size: null }).success).toBe(false);
});

test("a write that is the server's alone has no route", () => {
  expect(Object.keys(define({ serverOnly: ["create", "delete"] }).contract.routes)).toEqual([
    "listToDoItems",
    "listToDoItemChanges",
    "updateToDoItem",
  ]);
});

test("an enum's fallback stands in for an unknown option when it is read, and never in a write", () => {
  const kind = z.enum(["a", "other"]).catch("other");
  const { Row, New, Changes } = define({
    fields: { plain: kind, blank: kind.nullable(), preset: kind.nullable().default("a") },
  });

  expect(New.parse({ plain: "a" })).toEqual({ plain: "a", blank: null, preset: "a" });
  for (const key of ["plain", "blank", "preset"]) {
    expect(Row.shape[key].parse("later")).toBe("other");
    expect([New, Changes].map((write) => write.shape[key].safeParse("later").success)).toEqual([
      false,
      false,
    ]);
  }
});

test("a stored row keeps its fields' types, but not their limits", () => {
  const { Row } = define({
    fields: { title: requiredLine(5), tags: z.array(requiredLine(2)).max(1), size: z.number().int().max(3) },
  });
  const time = "2030-01-01T00:00:00.000Z";
  const row = {
    id: crypto.randomUUID(),
    version: 1,
    createdAt: time,
    updatedAt: time,
    title: " Too long ",
    tags: ["", "long"],
    size: 4,
  };

  expect(Row.parse(row)).toEqual(row);
  expect(
    [{ size: 1.5 }, { title: null }].map((wrong) => Row.safeParse({ ...row, ...wrong }).success),
  ).toEqual([false, false]);
});

test("the fingerprint follows the fields' names and types alone", () => {
  const of = (fields) => define({ fields }).fingerprint();
  const kinds = [
    { a: z.string() },
    { b: z.string() },
    { a: z.int() },
    { a: z.enum(["x"]) },
    { a: z.enum(["x", "y"]) },
  ];

  expect(new Set(kinds.map(of)).size).toBe(kinds.length);
  expect(of({ a: z.number().default(Math.random) })).toBe(of({ a: z.number().default(Math.random) }));
});

test.for([
  [{ fields: {} }, "has no fields"],
  [{ singular: "Item" }, "needs a name in lower case"],
  [{ fields: { version: Int32 } }, 'has a field "version"'],
  [{ fields: { teamId: Int32 } }, 'has a field "teamId"'],
  [{ fields: { a: z.string().optional() } }, "Use .nullable()"],
  [{ fields: { a: z.string().default("").nullable() } }, "Put .default(…) last"],
  [{ fields: { a: z.string().default("").refine(Boolean) } }, "Put .default(…) last"],
  [{ fields: { a: z.string().transform(Number) } }, "Use .overwrite(…)"],
  [{ fields: { a: z.string().catch("") } }, "Only an enum may have .catch(…)"],
  [{ fields: { a: z.date().nullable() } }, "Use Day or Time"],
  [{ serverFields: { votes: Int32 } }, 'cannot show "votes" before the server has answered'],
  [{ serverFields: { title: Day.nullable() } }, "in both fields and serverFields"],
  [{ namedChanges: { update: {} } }, 'cannot have a named change "update"'],
  [{ namedChanges: { vote: { input: { id: Int32 } } } }, 'has a field "id"'],
  [{ roles: { read: roleTo.manage } }, `lets the role ${roleTo.write} change rows that it may not read`],
])("a declaration that could not work is refused with the way out (%#)", ([declaration, reason]) => {
  expect(() => define(declaration)).toThrow(reason);
});

import { expect, test } from "vitest";
import { z } from "zod";
import { Day, nullableLine, requiredLine } from "../fields.ts";
import { defineCollection } from "./define-collection.ts";
import { file, files, member, members, mergeLists, parent, ref } from "./relations.ts";

const title = requiredLine(40);
const sites = defineCollection("sites", { scope: "team", fields: { title } });
const declare = (fields, more?) => defineCollection("orders", { scope: "team", fields, ...more });

test("what becomes of a field follows from whether it may be empty, unless it says otherwise", () => {
  const { relations, parent: found } = declare({
    a: ref(sites).describe("A mark outlasts this"),
    b: ref("orders").nullable(),
    c: ref(sites, { onDelete: "refuse" }).nullable(),
    d: parent(sites).nullable(),
    e: member(),
    f: member().nullable(),
    g: member({ onLeave: "keep" }).nullable(),
    h: members(),
  });

  const outcomes = Object.values(relations).map(({ onDelete, onLeave }) => onDelete ?? onLeave);
  expect(outcomes.join(" ")).toBe("refuse clear refuse cascade keep clear keep clear");
  expect(found).toEqual({ key: "d", collection: sites });
});

test("a write names a file by its id or describes it, and a row always describes it", () => {
  const { New, Row } = declare({ plan: file().nullable(), photos: files({ max: 2 }) });
  const photo = { id: crypto.randomUUID(), name: "a.jpg", type: "image/jpeg", size: 7 };
  const base = {
    id: photo.id,
    version: 1,
    createdAt: "2030-01-31T09:30:00Z",
    updatedAt: "2030-01-31T09:30:00Z",
  };

  expect(New.parse({ photos: [photo.id, photo] })).toEqual({ plan: null, photos: [photo.id, photo] });
  expect(New.safeParse({ photos: [photo, photo, photo] }).success).toBe(false);
  expect(Row.safeParse({ ...base, plan: photo.id }).success).toBe(false);
  expect(Row.parse({ ...base, plan: { ...photo, isReady: true } })).toMatchObject({
    plan: photo,
    photos: [],
  });
});

test("labels and the title follow from the fields, unless they are declared", () => {
  const fields = {
    siteId: ref(sites),
    note: nullableLine(9),
    name: title,
    dueOn: Day,
    crewIds: members(),
    taxId: title,
  };

  expect(declare(fields)).toMatchObject({
    titleField: "name",
    labels: { siteId: "Site", dueOn: "Due on", crewIds: "Crews", taxId: "Tax id" },
  });
  expect(declare(fields, { titleField: "dueOn", labels: { crewIds: "Crew" } })).toMatchObject({
    titleField: "dueOn",
    labels: { name: "Name", crewIds: "Crew" },
  });
});

test.for([
  [{ a: parent(sites), b: parent(sites) }, {}, 'a second parent, "b"'],
  [{ a: z.array(ref(sites)) }, {}, "cannot name several rows"],
  [{ a: ref(sites) }, { scope: "user" }, "different scopes"],
  [{ a: member() }, { scope: "user" }, "no team"],
  [{ title }, { askOnConflict: ["name"] }, "none of its fields"],
  [{ expected: Day, photos: files() }, {}, 'a field "expected"'],
])("a declaration that could not work is refused: %#", ([fields, more, reason]) => {
  expect(() => declare(fields, more)).toThrow(reason);
});

test("a field called expected stays a field where nothing else needs that name", () => {
  const { updateOrder, deleteOrder } = declare({ expected: Day }).contract.routes;

  expect(updateOrder.body.parse({ expected: "2030-01-31" })).toEqual({ expected: "2030-01-31" });
  expect(deleteOrder.body).toBeUndefined();
});

test.for([
  ["abd", "ab", "bc", "bdc"],
  ["a", "ab", "abc", "ac"],
  ["ab", "a", "ab", "ab"],
  ["ab", "ab", "ba", "ba"],
])("the list %s, changed by someone from %s to %s, becomes %s", ([stored, seen, wanted, merged]) => {
  expect(mergeLists([...stored], [...seen], [...wanted]).join("")).toBe(merged);
});

import { expect, test } from "vitest";
import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Id, QueryInt } from "../fields.ts";
import { urlCodecOf } from "./codec.ts";
import { findReservedParams } from "./reserved.ts";

const define = (parts) =>
  defineContract({ routes: { find: { method: "get", path: "/x", summary: "", ...parts } } }).routes.find;
const inQuery = (schema) => define({ query: z.object({ v: schema }) });
const inPath = (schema) => define({ path: "/x/:v", params: z.object({ v: schema }) });

const refused = Symbol("refused");

function receive(route, url, matched = {}) {
  const { params, query, problems } = urlCodecOf(route).read(`http://api${url}`, matched);
  if (problems) return refused;
  const result = route.query ? route.query.safeParse(query) : route.params.safeParse(params);
  return result.success ? result.data.v : refused;
}

function send(route, v) {
  const { url, problems } = urlCodecOf(route).write({ v });
  if (problems) expect(Object.keys(problems)).toEqual(["v"]);
  return problems ? refused : url.replace("/api/v1/x", "");
}

const Status = z.enum(["open", "done"]);
const Texts = z.array(z.string());
const Split = z.preprocess((text) => (typeof text === "string" ? text.split(",") : text), Texts);
const OneOrMany = z.union([Status, z.array(Status)]);

test.for([
  [z.number(), -1.5e-7, "?v=-1.5e-7"],
  [z.number(), -0, "?v=-0"],
  [z.boolean().default(true), false, "?v=false"],
  [z.literal([1, true, "a"]), true, "?v=true"],
  [z.enum({ low: 1, high: 2 }), 2, "?v=2"],
  [z.lazy(() => z.int().catch(0).readonly()).meta({ id: "N" }), 7, "?v=7"],
  [z.int().transform((n) => n * 2), 2, "?v=2"],
  [z.union([z.int(), z.literal("all")]).catch("all"), 5, "?v=5"],
  [z.union([z.stringbool(), z.int()]), 5, "?v=5"],
  [z.array(Status), ["open"], "?v=open"],
  [z.array(z.boolean()), [true, false], "?v=true&v=false"],
  [Texts, ["a,b", "%2C +"], "?v=a%2Cb&v=%252C+%2B"],
  [Texts, [], ""],
  [Texts, [""], "?v="],
  [Texts.default([]), [""], "?v="],
  [Texts.optional(), [], "?v="],
  [Texts.optional(), undefined, ""],
  [z.array(Status).default(["open"]), [], "?v="],
  [z.string().optional(), "", "?v="],
  [z.string().nullable(), null, ""],
  [z.string().nullable().default(null), null, ""],
  [z.string().nullish(), null, "?v"],
  [z.string().nullish(), "", "?v="],
  [Texts.nullish(), null, "?v"],
  [Id.nullish(), null, "?v="],
  [QueryInt.nullish(), null, "?v="],
  [QueryInt, 5, "?v=5"],
  [z.stringbool(), "no", "?v=no"],
  [z.coerce.boolean(), false, "?v=false"],
  [z.coerce.bigint(), 2n ** 64n, "?v=18446744073709551616"],
  [z.coerce.date(), new Date(1), "?v=1970-01-01T00%3A00%3A00.001Z"],
  [z.string().transform((text) => text.split(",")), "a,b", "?v=a%2Cb"],
  [Split, "a,b", "?v=a%2Cb"],
  [Split, ["a", "b"], "?v=a&v=b"],
  [z.preprocess((value) => value, z.int()), 3, "?v=3"],
  [z.preprocess((text) => JSON.parse(text), z.object({ a: z.int() })), '{"a":1}', "?v=%7B%22a%22%3A1%7D"],
  [OneOrMany.transform((status) => [status].flat()), ["open"], "?v=open"],
])("a value arrives as if it had been parsed where it was passed (%#)", ([schema, value, url]) => {
  const route = inQuery(schema);

  expect(send(route, value)).toBe(url);
  expect(receive(route, url)).toEqual(schema.parse(value));
});

test.for([
  [z.string(), "\ud83d"],
  [Texts.optional(), [""]],
  [z.array(z.string().nullable()), [null]],
  [z.union([z.string(), z.number()]), 5],
  [z.union([z.string(), z.object({})]), {}],
  [OneOrMany, ["open"]],
  [Split, ["a,b"]],
  [z.coerce.date(), 1_700_000_000_000],
  [z.array(Id), Array(500).fill("00000000-0000-4000-8000-000000000000")],
])("a value that would not arrive as it is, is refused at its field (%#)", ([schema, value]) => {
  expect(send(inQuery(schema), value)).toBe(refused);
});

test.for([
  [z.number(), "v=1e3", 1000],
  [z.number(), "v=", refused],
  [z.number(), "v=0x10", refused],
  [z.number(), "v=1e999", refused],
  [z.int(), "v=9007199254740993", refused],
  [QueryInt, "v=", refused],
  [QueryInt, "v=+05", 5],
  [QueryInt.catch(1), "v=", 1],
  [z.boolean(), "v=1", refused],
  [z.coerce.boolean(), "v=0", false],
  [z.coerce.boolean(), "v=True", true],
  [z.coerce.boolean(), "v=maybe", refused],
  [z.string(), "v=a&v=b", refused],
  [z.string(), "v=100%", "100%"],
  [Texts, "v=a,b", ["a,b"]],
  [Texts.min(1), "", refused],
  [z.preprocess((text) => text.split(","), Texts), "v=a&v=b", refused],
])("a query that was written by hand is read strictly (%#)", ([schema, search, value]) => {
  expect(receive(inQuery(schema), `/?${search}`)).toEqual(value);
});

test("a path separates items with commas, and escapes their own", () => {
  expect(send(inPath(Texts), ["a,b", "", "c/+"])).toBe("/a%2Cb,,c%2F%2B");
  expect(receive(inPath(Texts), "/api/v1/x/a%2Cb,,c%2F+%", { v: "a,b,,c/+%" })).toEqual(["a,b", "", "c/+%"]);
});

test.for(["", ".", "..", undefined, null, [], [".."]].map((value) => [value]))(
  "a path cannot carry %j",
  ([value]) => {
    expect(send(inPath(Array.isArray(value) ? Texts : z.string().nullish()), value)).toBe(refused);
  },
);

test("a query's own rules still apply: refinements, strictness and a catch-all", () => {
  const range = define({ query: z.object({ v: z.int(), max: z.int() }).refine(({ v, max }) => v <= max) });
  const open = define({ query: z.object({}).catchall(z.int()) });

  expect([receive(range, "/?v=9&max=10"), receive(range, "/?v=10&max=9")]).toEqual([9, refused]);
  expect(receive(define({ query: z.strictObject({}) }), "/?v=1")).toBe(refused);
  expect(receive(open, send(open, 4))).toBe(4);
});

test.for([
  [z.object({ a: z.string() }).optional(), "object. Give each of its fields a name"],
  [z.array(z.object({})), "array of object"],
  [z.array(Texts), "array of array"],
  [z.record(z.string(), z.string()).nullable(), "record"],
  [z.tuple([z.int(), z.int()]), "tuple"],
  [z.set(z.string()), "set"],
  [z.date(), "date. Use Day or Time"],
  [z.bigint(), "bigint"],
])("a schema that no URL can satisfy is refused where it is declared (%#)", ([schema, reason]) => {
  expect(() => inQuery(schema)).toThrow(
    `Route find has "v" in its query, but a URL cannot carry its type, ${reason}`,
  );
  expect(() => inPath(schema)).toThrow('"v" in its params');
});

test("a lazy schema may name one that is declared later", () => {
  const route = inQuery(z.lazy(() => Later));
  const Later = z.int();

  expect(receive(route, "/?v=1")).toBe(1);
});

test("a param is reserved where another route would answer", () => {
  const get = (path) => ({ method: "get", path });
  const own = get("/a/:x/:y");
  const others = ["/a/me/:z", "/a/b/c", "/:w/b/c", "/b/me/:y", "/a/me"].map(get);

  expect(findReservedParams(own, [own, ...others, { method: "put", path: "/a/b/d" }])).toEqual([
    { x: "me" },
    { x: "b", y: "c" },
  ]);
});

import { type Contract, defineContract, FieldValues, type Route } from "@repo/models";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "../description/describe-contract.ts";
import { findBreaks } from "./find-breaks.ts";

function breaks(before: Partial<Contract>, after: Partial<Contract>): string[] {
  const describeOne = (parts: Partial<Contract>) => describeContract({ notes: defineContract(parts) });
  return findBreaks(JSON.parse(JSON.stringify(describeOne(before))), describeOne(after));
}

const route = (parts: Partial<Route> = {}, name = "saveNote"): Partial<Contract> => ({
  routes: { [name]: { method: "post", path: "/notes", summary: "", ...parts } },
});
const note = (shape: z.ZodRawShape) => z.object(shape).meta({ id: "Note" });
const input = (shape: z.ZodRawShape) => route({ body: note(shape) });
const output = (shape: z.ZodRawShape) => route({ response: note(shape) });
const sent = (shape: z.ZodRawShape, reply?: z.ZodType) => ({
  clientEvents: { "note.save": { summary: "", payload: z.object(shape), reply } },
});
const received = (shape: z.ZodRawShape) => ({
  serverEvents: { "note.saved": { summary: "", payload: z.object(shape) } },
});

const text = z.string();
const only = (sentence: string) => [expect.stringContaining(sentence)];

describe("routes and events", () => {
  test.each([
    ["a route", route(), "The route saveNote (POST /api/v1/notes) was removed or moved."],
    ["a client's event", sent({}), "The event note.save, which clients send, was removed."],
    ["a server's event", received({}), "The event note.saved, which the server sends, was removed."],
  ])("removing %s fails, and adding one passes", (_, contract, sentence) => {
    expect(breaks(contract, {})).toEqual([sentence]);
    expect(breaks({}, contract)).toEqual([]);
  });

  test.each([
    ["a public route", route({ isPublic: true }), route(), "saveNote now needs a signed-in user."],
    ["a response", route({ response: text }), route(), "saveNote no longer has a response."],
    ["a download", route({ isDownload: true }), route(), "saveNote no longer answers with a file."],
    ["a reply", sent({}, text), sent({}), "note.save no longer has a reply."],
  ])("taking away %s fails, and giving one passes", (_, more, less, sentence) => {
    expect(breaks(more, less)).toEqual([sentence]);
    expect(breaks(less, more)).toEqual([]);
  });

  test("moving a route fails; renaming it or its path's params passes", () => {
    const byId = route({ path: "/notes/:id", params: z.object({ id: text }) });
    const renamed = route(
      { path: "/notes/:key", params: z.object({ key: text }), summary: "New" },
      "putNote",
    );

    expect(breaks(route(), route({ method: "put" }))).toEqual(only("was removed or moved"));
    expect(breaks(route(), route({ path: "/memos" }))).toEqual(only("was removed or moved"));
    expect(breaks(byId, renamed)).toEqual([]);
  });

  test("a route that starts to need a body or a file fails", () => {
    expect(breaks(route(), input({ text }))).toContain("saveNote now needs a JSON body.");
    expect(breaks(route(), route({ isUpload: true }))).toEqual(["saveNote now takes a file."]);
  });

  test("a new body that requires nothing passes, since a missing one is read as empty", () => {
    expect(breaks(route(), input({ text: text.optional() }))).toEqual([]);
  });

  test("a reader of any JSON takes every value, and no other reader takes any JSON", () => {
    const [any, texts] = [{ values: FieldValues }, { values: z.record(text, text.max(5)) }];

    expect(breaks(input(texts), input(any))).toEqual([]);
    expect(breaks(output(any), output(texts))).toEqual([]);
    expect(breaks(input(any), input(texts))).toEqual(only("Note.values.* can no longer be any JSON"));
    expect(breaks(output(texts), output(any))).toEqual(only("Note.values.* can now be any JSON"));
  });

  test("params, queries, payloads and replies are all compared", () => {
    const withParam = (id: z.ZodType) => route({ path: "/notes/:id", params: z.object({ id }) });

    expect(breaks(withParam(text), withParam(z.uuid()))).toEqual(
      only("saveNote.params.id must now be a valid uuid."),
    );
    expect(breaks(route(), route({ query: z.object({ q: text }) }))).toEqual(
      only("saveNote.query.q is now required."),
    );
    expect(breaks(sent({}), sent({ text }))).toEqual(only("NoteSavePayload.text is now required."));
    expect(breaks(sent({}, note({ text })), sent({}, note({})))).toEqual(only("Note.text was removed."));
    expect(breaks(received({ text }), received({}))).toEqual(only("NoteSavedPayload.text was removed."));
  });
});

describe("fields", () => {
  test("removing an output fails, even an optional one, and adding one passes", () => {
    expect(breaks(output({ text }), output({}))).toEqual(["Note.text was removed. This affects saveNote."]);
    expect(breaks(output({ text: text.optional() }), output({}))).toEqual(only("Note.text was removed."));
    expect(breaks(output({}), output({ text }))).toEqual([]);
  });

  test("a new required input fails; a new optional one, or one with a default, passes", () => {
    expect(breaks(input({}), input({ text }))).toEqual(only("Note.text is now required."));
    expect(breaks(input({}), input({ text: text.optional(), size: z.int().default(1) }))).toEqual([]);
  });

  test("removing an input fails, because what clients send would be dropped in silence", () => {
    expect(breaks(input({ text }), input({}))).toEqual(
      only("Note.text was removed, so the server would ignore it."),
    );
  });

  test("adding to a strict output fails", () => {
    const strict = (shape: z.ZodRawShape) => route({ response: z.strictObject(shape) });

    expect(breaks(strict({}), strict({ text }))).toEqual(only("text is new in a strict object"));
  });

  test("a change to a shared schema is reported once, with all that it affects", () => {
    const both = (Note: z.ZodObject) => ({ ...route({ response: z.array(Note) }), ...sent({}, Note) });

    expect(breaks(both(note({ text })), both(note({})))).toEqual([
      "Note.text was removed. This affects saveNote and note.save.",
    ]);
  });

  test("renaming a schema passes", () => {
    expect(breaks(output({ text }), route({ response: z.object({ text }).meta({ id: "Memo" }) }))).toEqual(
      [],
    );
  });

  test("a recursive schema is compared to its end", () => {
    function tree(label: z.ZodType) {
      const Tree: z.ZodType = z.object({ label, children: z.array(z.lazy(() => Tree)) }).meta({ id: "Tree" });
      return route({ response: Tree });
    }

    expect(breaks(tree(text), tree(text))).toEqual([]);
    expect(breaks(tree(text), tree(text.nullable()))).toEqual(only("Tree.label can now be null"));
  });
});

const shape = (kind: string) => z.object({ kind: z.literal(kind) });

describe.each(
  [
    // narrow, wide, what an input that narrows is told, what an output that widens is told
    [text, text.optional(), "Note.x is now required", "Note.x can now be missing"],
    [text, text.nullable(), "Note.x can no longer be null", "Note.x can now be null"],
    [text, z.union([text, z.boolean()]), "can no longer be a boolean", "can now be a boolean"],
    [z.int(), z.number(), "can no longer be a fractional number", "can now be a fractional number"],
    [z.enum(["a"]), z.enum(["a", "b"]), 'Note.x can no longer be "b"', 'Note.x can now be "b"'],
    [z.enum(["a"]), text.max(1), "can no longer be any string", "can now be any string"],
    [
      text.max(5),
      text.max(6),
      "must now have a length of at most 5",
      "may no longer have a length of at most 5",
    ],
    [text.min(1), text, "must now have a length of at least 1", "may no longer have a length of at least 1"],
    [text.regex(/^a/), text, "must now match /^a/", "may no longer match /^a/"],
    [z.email(), text, "must now be a valid email", "may no longer be a valid email"],
    [z.int().min(1), z.int().min(0), "must now be at least 1", "may no longer be at least 1"],
    [z.int().max(9), z.int(), "must now be at most 9", "may no longer be at most 9"],
    [z.number().gt(0), z.number().min(0), "must now be above 0", "may no longer be above 0"],
    [z.number().lt(1), z.number().max(1), "must now be below 1", "may no longer be below 1"],
    [
      z.int().multipleOf(4),
      z.int().multipleOf(2),
      "must now be a multiple of 4",
      "no longer be a multiple of 4",
    ],
    [
      z.array(text).max(3),
      z.array(text),
      "must now have at most 3 items",
      "may no longer have at most 3 items",
    ],
    [
      z.array(text).min(2),
      z.array(text),
      "must now have at least 2 items",
      "may no longer have at least 2 items",
    ],
    [z.array(text), z.array(text.nullable()), "Note.x[] can no longer be null", "Note.x[] can now be null"],
    [z.tuple([text]), z.tuple([text.nullable()]), "Note.x[0] can no longer be", "Note.x[0] can now be null"],
    [
      z.record(text, text),
      z.record(text, text.nullable()),
      "Note.x.* can no longer be",
      "Note.x.* can now be",
    ],
    [
      z.object({ y: text }),
      z.object({ y: text.nullable() }),
      "Note.x.y can no longer be",
      "Note.x.y can now be",
    ],
    [
      z.discriminatedUnion("kind", [shape("a"), shape("b")]),
      z.discriminatedUnion("kind", [shape("a"), shape("b"), shape("c")]),
      'Note.x.kind can no longer be "c"',
      'Note.x.kind can now be "c"',
    ],
  ].map(([narrow, wide, narrowed, widened]) => ({ narrow, wide, narrowed, widened })),
)("$narrowed", ({ narrow, wide, narrowed, widened }) => {
  test("an input may widen, but not narrow", () => {
    expect(breaks(input({ x: narrow }), input({ x: wide }))).toEqual([]);
    expect(breaks(input({ x: wide }), input({ x: narrow }))).toEqual(only(narrowed));
  });

  test("an output may narrow, but not widen", () => {
    expect(breaks(output({ x: wide }), output({ x: narrow }))).toEqual([]);
    expect(breaks(output({ x: narrow }), output({ x: wide }))).toEqual(only(widened));
  });
});

describe("an enum with a fallback", () => {
  const kind = (...values: string[]) => z.enum(["other", ...values]).meta({ id: "Kind" });

  test("may gain a value", () => {
    const withValues = (...values: string[]) =>
      output({
        x: kind(...values)
          .catch("other")
          .nullable(),
      });

    expect(breaks(withValues(), withValues("new"))).toEqual([]);
  });

  test("may not gain the value and the fallback at once, since existing clients have no fallback", () => {
    expect(breaks(output({ x: kind() }), output({ x: kind("new").catch("other") }))).toEqual(
      only('Note.x can now be "new"'),
    );
  });

  test("may not lose a value that clients send, which would turn into the fallback", () => {
    const withValues = (...values: string[]) => input({ x: kind(...values).catch("other") });

    expect(breaks(withValues("old"), withValues())).toEqual(only('Note.x can no longer be "old"'));
  });
});

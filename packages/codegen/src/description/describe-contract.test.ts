import { defineContract, featureContracts, MessageType } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "./describe-contract.ts";

function describeRoute(schemas: { body?: z.ZodObject; response?: z.ZodType }) {
  const saveNote = { method: "post", path: "/notes", summary: "Save a note", ...schemas } as const;
  return describeContract({ notes: defineContract({ routes: { saveNote } }) });
}

test("a schema is named by its id, or else after its route", () => {
  const { routes, schemas } = describeRoute({
    body: z.object({ text: z.string() }),
    response: z.object({ id: z.int() }).meta({ id: "Note" }),
  });

  expect(routes[0]).toMatchObject({
    path: "/api/v1/notes",
    body: { $ref: "#/$defs/SaveNoteBody" },
    response: { $ref: "#/$defs/Note" },
  });
  expect(Object.keys(schemas)).toEqual([
    "ErrorBody",
    "ErrorCode",
    "ErrorWording",
    "MessageType",
    "Note",
    "SaveNoteBody",
  ]);
});

test("MessageType has the same values as the enum in the models", () => {
  expect(describeContract(featureContracts).schemas.MessageType.enum).toEqual(MessageType.options);
});

test("objects stay open to new fields, and an enum's fallback is not mistaken for a default", () => {
  const { schemas } = describeRoute({
    response: z.object({ color: z.enum(["red", "other"]).catch("other") }),
  });

  expect(schemas.SaveNoteResponse).toEqual({
    type: "object",
    properties: { color: { type: "string", enum: ["red", "other"], "x-fallback": "other" } },
    required: ["color"],
  });
});

test("a schema that differs by direction gets a second name, and so do those that contain it", () => {
  const Style = z.object({ isBold: z.boolean().default(false) }).meta({ id: "Style" });
  const Note = z.object({ style: Style }).meta({ id: "Note" });

  const { routes, schemas } = describeRoute({ body: Note, response: Note });

  expect(routes[0]).toMatchObject({
    body: { $ref: "#/$defs/NoteInput" },
    response: { $ref: "#/$defs/Note" },
  });
  expect(schemas.NoteInput.properties.style).toEqual({ $ref: "#/$defs/StyleInput" });
  expect(schemas.StyleInput.required).toBeUndefined();
  expect(schemas.Style.required).toEqual(["isBold"]);
});

test.each([
  ["any", z.any()],
  ["unknown", z.unknown()],
  ["an array of unknown", z.array(z.unknown())],
  ["a loose object", z.looseObject({})],
  ["a date", z.date()],
  ["a bigint", z.bigint()],
  ["a map", z.map(z.string(), z.string())],
  ["a custom type", z.custom()],
  ["a transform", z.string().transform(Number)],
])("%s is refused with the name of its schema and field", (_, extra) => {
  const response = z.object({ extra }).meta({ id: "Note" });

  expect(() => describeRoute({ response })).toThrow("Cannot express the schema Note.extra:");
});

test("two schemas cannot share a name", () => {
  const note = (text: z.ZodType) => z.object({ text }).meta({ id: "Note" });
  const read = (path: `/${string}`, response: z.ZodType) =>
    ({ method: "get", path, summary: "", response }) as const;
  const notes = defineContract({ routes: { a: read("/a", note(z.string())), b: read("/b", note(z.int())) } });

  expect(() => describeContract({ notes })).toThrow("Note: two different schemas have this name");
});

test("a recursive schema needs a name", () => {
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });

  expect(() => describeRoute({ response: Tree })).toThrow(
    "SaveNoteResponse: a recursive schema needs .meta({ id })",
  );
});

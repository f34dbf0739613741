import { defineContract } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "../description/describe-contract.ts";
import { buildPythonPackage } from "./package.ts";

// What the package does is tested by running it: see `pnpm test:clients`.
test.each([
  [{ at: z.tuple([z.int(), z.int()]) }, "NoteAt: the Python client has no tuples"],
  [{ extra: z.object({}).catchall(z.string()) }, "NoteExtra: the Python client has no"],
  [{ userId: z.string(), user_id: z.string() }, "Note: userId and user_id are both user_id in Python"],
  [{ kind: z.enum(["a"]).meta({ id: "Literal" }) }, "Literal: Python already uses this name"],
])("what Python cannot express is refused by name (%#)", (shape, message) => {
  const payload = z.object(shape).meta({ id: "Note" });
  const notes = defineContract({ serverEvents: { "note.saved": { summary: "", payload } } });

  expect(() => buildPythonPackage(describeContract({ notes }))).toThrow(
    `Cannot express the schema ${message}`,
  );
});

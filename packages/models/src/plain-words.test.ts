import { expect, test } from "vitest";
import { z } from "zod";
import { Day, Id, Int32, requiredLine, Time } from "./fields.ts";
import { plainWords } from "./plain-words.ts";

test.for([
  [Day, "2030-02-31", "Must be a date, such as 2030-01-31"],
  [Time, "noon", "Must be a date and time, such as 2030-01-31T09:30:00Z"],
  [Id, "7", "Must be an id"],
  [Int32, undefined, "Must not be empty"],
  [Int32, "7", "Must be a number"],
  [Int32, 1.5, "Must be a whole number"],
  [z.number().positive(), 0, "Must be more than 0"],
  [z.string().max(1000), "a".repeat(1001), "Must have at most 1,000 characters"],
  [z.array(Id).min(1), [], "Must have at least 1 item"],
  [z.enum(["open", "done"]), "lost", "Must be one of open, done"],
  [z.string().regex(/^a/), "b", "Is not written as it should be"],
  [z.union([Day, Int32]), true, "Is not allowed here"],
  [requiredLine(2), "abc", "Must be at most 2 characters"],
])("a refusal is in plain words, unless the schema has its own (%#)", ([schema, input, message]) => {
  expect(schema.safeParse(input, { error: plainWords }).error.issues[0].message).toBe(message);
});

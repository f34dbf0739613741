import { expect, test } from "vitest";
import { excerptOf } from "./excerpt.ts";

test("a phrase is found literally, in any case", () => {
  expect(excerptOf("Is ÉTÉ (1+1)? Yes", '"été (1+1)?"')).toEqual({
    before: "Is ",
    match: "ÉTÉ (1+1)?",
    after: " Yes",
  });
});

test("the first of several words is marked, in the text's own spelling", () => {
  expect(excerptOf("Große Straße, Café", "cafe strasse")).toEqual({
    before: "Große ",
    match: "Straße",
    after: ", Café",
  });
});

test("a long lead is cut between characters, never inside one", () => {
  const family = "👩‍👩‍👧";
  expect(excerptOf(`${family.repeat(30)}here`, "here").before).toBe(`…${family.repeat(24)}`);
});

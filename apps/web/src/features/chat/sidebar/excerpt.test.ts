import { expect, test } from "vitest";
import { excerptOf } from "./excerpt.ts";

test("the query is found literally, in any case", () => {
  expect(excerptOf("Is ÉTÉ (1+1)? Yes", "été (1+1)?")).toEqual({
    before: "Is ",
    match: "ÉTÉ (1+1)?",
    after: " Yes",
  });
});

test("a long lead is cut between characters, never inside one", () => {
  const family = "👩‍👩‍👧";
  expect(excerptOf(`${family.repeat(30)}here`, "here").before).toBe(`…${family.repeat(24)}`);
});

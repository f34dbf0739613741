import { Id } from "@repo/models";
import { afterEach, expect, test, vi } from "vitest";
import { randomId } from "./random-id.ts";

afterEach(() => vi.unstubAllGlobals());

test("a page that is served over plain HTTP makes valid ids too", () => {
  vi.stubGlobal("crypto", { getRandomValues: crypto.getRandomValues.bind(crypto) });

  const ids = Array.from({ length: 100 }, randomId);

  expect(Id.array().parse(ids)).toEqual(ids);
  expect(new Set(ids).size).toBe(100);
});

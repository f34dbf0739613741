import { expect, test } from "vitest";
import { tally } from "./tally.ts";

// One sender wrote a then b, and another wrote x.
test.each([
  ["nothing wrong", "axb", "axb", {}],
  ["a message missing from the database", "ax", "ax", { lost: 1 }],
  ["a message that one member never saw", "axb", "ab", { lost: 1 }],
  ["a message stored twice", "axab", "axab", { doubled: 1 }],
  ["a message shown twice", "axb", "axxb", { doubled: 1 }],
  ["a sender's messages swapped", "bxa", "bxa", { outOfOrder: 1 }],
  ["a member who sees another order", "axb", "xab", { outOfOrder: 1 }],
])("the cluster test's tally counts %s", (_, stored, view, faults) => {
  const room = { acknowledged: [["a", "b"], ["x"]], stored: [...stored], views: [[...stored], [...view]] };

  expect(tally([room])).toEqual({ acknowledged: 3, lost: 0, doubled: 0, outOfOrder: 0, ...faults });
});

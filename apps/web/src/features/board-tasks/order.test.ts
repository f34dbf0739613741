import { boardTasksCollection } from "@repo/models";
import { expect, test } from "vitest";
import { byPosition, positionAt } from "./order.ts";

const idOf = (digit) => `${digit.repeat(8)}-0000-4000-8000-${digit.repeat(12)}`;
const task = (digit, position, year = 2030) => ({
  id: idOf(digit),
  position,
  createdAt: `${year}-01-31T09:30:00.000Z`,
});

const positions = [
  "a0",
  "a1",
  "a0V",
  "a00",
  "Zz",
  "z",
  "",
  "0",
  "é 🙂",
  `A${"0".repeat(26)}`,
  "z".repeat(40),
];

test("a task lands where it is dropped, between any two positions, equal or not even valid", () => {
  for (const [first, second] of positions.flatMap((one) => positions.map((other) => [one, other]))) {
    const tasks = [task("4", first), task("5", second)].sort(byPosition);
    expect(tasks.toReversed().sort(byPosition)).toEqual(tasks);

    for (const index of [0, 1, 2]) {
      const position = positionAt(tasks, index);
      for (const dropped of [task("0", position, 1999), task("f", position, 9999)]) {
        expect([...tasks, dropped].sort(byPosition).indexOf(dropped), `${first} ${second}`).toBe(index);
      }
    }
  }
});

test("between overlong positions, there is still one that the API takes", () => {
  const tasks = ["4", "5"].map((digit) => task(digit, "z".repeat(100_000)));

  expect(boardTasksCollection.Changes.safeParse({ position: positionAt(tasks, 1) }).error).toBeUndefined();
});

test("positions stay short when each task goes to the top", () => {
  let top = task("4", "a0");
  for (let count = 0; count < 2000; count++) top = task("4", positionAt([top], 0));

  expect(top.position.length).toBeLessThan(5);
});

import { expect, test } from "vitest";
import { createWriteQueue } from "./write-queue.ts";

/** A queue whose commits end when the test says so. */
function setUp(options) {
  const commits = [];
  const queue = createWriteQueue({
    bytesOf: () => 10,
    maxBatchBytes: 30,
    maxLength: 100,
    maxWaitMs: 60_000,
    commit(items) {
      const { promise, resolve, reject } = Promise.withResolvers();
      const texts = items.map((item) => item.text);
      commits.push({ texts, finish: (outcomes = texts) => resolve(outcomes), fail: reject });
      return promise;
    },
    ...options,
  });
  return {
    add: (text) => queue.add({ chatRoomId: text[0], text }),
    nextCommit: () =>
      expect
        .poll(() => commits.length)
        .toBeGreaterThan(0)
        .then(() => commits.shift()),
    commits,
  };
}

test("an idle queue commits at once, and what gathers meanwhile goes in capped batches", async () => {
  const { add, commits, nextCommit } = setUp();

  const results = Promise.all(["a1", "a2", "b1", "a3", "a4"].map(add));
  expect(commits.map((commit) => commit.texts)).toEqual([["a1"]]);

  for (const texts of [["a1"], ["a2", "b1", "a3"], ["a4"]]) {
    const commit = await nextCommit();
    expect(commit.texts).toEqual(texts);
    commit.finish();
  }
  expect(await results).toEqual(["a1", "a2", "b1", "a3", "a4"]);
});

test("a full queue refuses, and keeps what it holds", async () => {
  const { add, nextCommit } = setUp({ maxLength: 2 });
  const accepted = Promise.all(["a1", "a2", "a3"].map(add));

  await expect(add("a4")).rejects.toMatchObject({
    code: "UNAVAILABLE",
    message: expect.stringContaining("full"),
  });

  (await nextCommit()).finish();
  (await nextCommit()).finish();
  expect(await accepted).toEqual(["a1", "a2", "a3"]);
});

test("what waits for a busy room keeps its order, and lets other rooms pass", async () => {
  const { add, nextCommit } = setUp();
  for (const text of ["a1", "a2", "b1"]) add(text);

  (await nextCommit()).finish(["busy"]);
  const second = await nextCommit();
  second.finish();

  expect([second.texts, (await nextCommit()).texts]).toEqual([["b1"], ["a1", "a2"]]);
});

test("a room that stays busy ends in a refusal", async () => {
  const { add } = setUp({ maxWaitMs: 20, commit: async () => ["busy"] });
  await expect(add("a1")).rejects.toMatchObject({ code: "UNAVAILABLE" });
});

test("when the database is away, a batch fails as one and is not tried item by item", async () => {
  const { add, commits, nextCommit } = setUp();
  const results = Promise.allSettled(["a1", "a2", "a3"].map(add));

  (await nextCommit()).finish();
  (await nextCommit()).fail(new Error("Connection terminated unexpectedly"));

  expect((await results).map((result) => result.status)).toEqual(["fulfilled", "rejected", "rejected"]);
  expect(commits).toEqual([]);
});

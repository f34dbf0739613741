import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createSampleServer } from "@repo/api/testing";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import { afterAll, expect, test } from "vitest";
import { timeout } from "../../model/search.ts";
import { rewriting, withoutRepair } from "../sabotage.ts";
import { check } from "../scenario.ts";
import { recordEffects } from "./ledger.ts";
import { cardsModel } from "./model.ts";

const server = await createSampleServer();
afterAll(() => server.close());
await recordEffects(server);

const parts = {
  server,
  model: cardsModel,
  createDatabases: () => ({ cache: createIndexedDbCache(randomUUID()) }),
};

test("whatever is lost, every tab ends up equal to a fresh fetch, and each change counts once", {
  timeout,
}, async () => {
  await expect(check(parts, { isSilent: true })).resolves.toBeUndefined();
});

test("with nothing lost, they get there without waiting for the periodic check", { timeout }, async () => {
  await expect(check(parts, { isSilent: false })).resolves.toBeUndefined();
});

test("with repair off, the model goes red", { timeout }, async () => {
  const sabotage = withoutRepair("items", "deletedIds");
  const breaks = /^rows:/;

  await expect(check(parts, { isSilent: true, sabotage, breaks })).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(breaks),
  );
});

test("with repeat detection off, the model goes red", { timeout }, async () => {
  const sabotage = rewriting("mutationId", () => undefined);
  const breaks = /^effects:/;

  await expect(check(parts, { isSilent: false, sabotage, breaks })).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(breaks),
  );
});

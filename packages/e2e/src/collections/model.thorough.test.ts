import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { createSampleServer } from "@repo/api/testing";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { search, timeout, untilRed } from "../model/search.ts";
import { recordEffects } from "./ledger.ts";
import { play, scenarios } from "./scenario.ts";

const server = await createSampleServer();
afterAll(() => server.close());
await recordEffects(server);

const parts = { server, createCache: () => createIndexedDbCache(randomUUID()) };

const check = (isSilent, settings, sabotage?) =>
  fc.assert(
    fc.asyncProperty(scenarios({ isSilent }), (scenario) => play(parts, scenario, sabotage)),
    settings,
  );

test("whatever is lost, every tab ends up equal to a fresh fetch, and each change counts once", {
  timeout,
}, async () => {
  await expect(check(true, search)).resolves.toBeUndefined();
});

test("with nothing lost, they get there without waiting for the periodic check", { timeout }, async () => {
  await expect(check(false, search)).resolves.toBeUndefined();
});

test("with repair off, the model goes red", { timeout }, async () => {
  const withoutRepair = (fetch) => async (url, init) => {
    const response = await fetch(url, init);
    if (!response.ok || !url.includes("/changes?")) return response;
    return Response.json({ ...(await response.json()), items: [], deletedIds: [] });
  };

  await expect(check(true, untilRed, withoutRepair)).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(/^rows:/),
  );
});

test("with repeat detection off, the model goes red", { timeout }, async () => {
  const withoutIds = (fetch) => (url, init) =>
    fetch(url, {
      ...init,
      body: init.body && JSON.stringify({ ...JSON.parse(init.body), mutationId: undefined }),
    });

  await expect(check(false, untilRed, withoutIds)).rejects.toHaveProperty(
    "cause.message",
    expect.stringMatching(/^effects:/),
  );
});

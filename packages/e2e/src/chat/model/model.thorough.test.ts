import { createTestServer } from "@repo/api/testing";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { search, timeout, untilRed } from "../../model/search.ts";
import { play, scenarios } from "./scenario.ts";

const lossy = scenarios(["lost", "repeated", "late"]);

const server = await createTestServer();
afterAll(() => server.close());

test("with events lost, repeated and reordered, every client ends up equal to a fresh fetch", {
  timeout,
}, async () => {
  await fc.assert(
    fc.asyncProperty(lossy, (scenario) => play(server, scenario)),
    search,
  );
});

test("with none lost, they get there without waiting for the periodic check", { timeout }, async () => {
  await fc.assert(
    fc.asyncProperty(scenarios(["repeated", "late"]), (scenario) => play(server, scenario)),
    search,
  );
});

test("with gap repair off, the model goes red", { timeout }, async () => {
  function withoutGapRepair({ api, socket }) {
    const listChanges = async (input) => ({ ...(await api.listChanges(input)), items: [] });
    return { socket, api: { ...api, listChanges } };
  }

  const breaks = /^timeline:/;
  const run = fc.assert(
    fc.asyncProperty(lossy, (scenario) => play(server, scenario, { sabotage: withoutGapRepair, breaks })),
    untilRed,
  );

  await expect(run).rejects.toHaveProperty("cause.message", expect.stringMatching(breaks));
});

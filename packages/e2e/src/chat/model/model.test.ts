import { createTestServer } from "@repo/api/testing";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { play, scenarios } from "./scenario.ts";

// To search further: MODEL_SEED=7 MODEL_RUNS=200 pnpm --filter @repo/e2e test model
const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 8);

// No shrinking: each failing try waits out a timeout, and real timing differs between tries.
const settings = { seed, numRuns, endOnFailure: true, unbiased: true };
const timeout = numRuns * 30_000;
const lossy = scenarios(["lost", "repeated", "late"]);

const server = await createTestServer();
afterAll(() => server.close());

test("with events lost, repeated and reordered, every client ends up equal to a fresh fetch", {
  timeout,
}, async () => {
  await fc.assert(
    fc.asyncProperty(lossy, (scenario) => play(server, scenario)),
    settings,
  );
});

test("with none lost, they get there without waiting for the periodic check", { timeout }, async () => {
  await fc.assert(
    fc.asyncProperty(scenarios(["repeated", "late"]), (scenario) => play(server, scenario)),
    settings,
  );
});

test("with gap repair off, the model goes red", { timeout }, async () => {
  function withoutGapRepair({ api, socket }) {
    const listChanges = async (input) => ({ ...(await api.listChanges(input)), items: [] });
    return { socket, api: { ...api, listChanges } };
  }

  const run = fc.assert(
    fc.asyncProperty(lossy, (scenario) => play(server, scenario, withoutGapRepair)),
    settings,
  );

  await expect(run).rejects.toHaveProperty("cause.message", expect.stringMatching(/^timeline:/));
});

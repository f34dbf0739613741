import * as fc from "fast-check";
import { vi } from "vitest";
import type { Fate } from "./faulty-network.ts";

// To search further: MODEL_SEED=7 MODEL_RUNS=200 pnpm test:thorough
const seed = Number(process.env.MODEL_SEED ?? 2);
const numRuns = Number(process.env.MODEL_RUNS ?? 8);

// No shrinking: each failing try waits out a timeout, and real timing differs between tries.
const settings = { seed, endOnFailure: true, unbiased: true };

type Search = typeof settings & { numRuns: number };

export const search: Search = { ...settings, numRuns };

/** For a sabotaged client, which one scenario or another may let off. */
export const untilRed: Search = { ...settings, numRuns: 20 };

export const timeout = Math.max(numRuns, untilRed.numRuns) * 30_000;

/** How long the clients get to agree with the server. Under 30 seconds, so no periodic check can help them. */
export const settleMs = 15_000;

/** Sabotaged clients never agree, so the check that they break gets only this long. */
const brokenSettleMs = 1000;

/**
 * Waits until `check` passes. `breaks` is the failure that a sabotage should cause. Any other gets the whole time, since
 * a client may still be waiting to retry something.
 */
export async function settle(check: () => Promise<void>, breaks?: RegExp): Promise<void> {
  const giveUpAt = performance.now() + brokenSettleMs;
  function unlessBroken(error: Error): Error {
    if (breaks?.test(error.message) && performance.now() > giveUpAt) return error;
    throw error;
  }
  const broken = await vi.waitFor(() => check().catch(unlessBroken), { timeout: settleMs, interval: 100 });
  if (broken) throw broken;
}

export function byWeight<Name extends string>(actions: Record<Name, { weight: number }>): fc.Arbitrary<Name> {
  // `Object.keys` forgets which keys an object has.
  const names = Object.keys(actions) as Name[];
  return fc.oneof(...names.map((name) => ({ weight: actions[name].weight, arbitrary: fc.constant(name) })));
}

/** Does the given kinds of harm to about half of the traffic. */
export function fatesOf(harms: Fate["kind"][]): fc.Arbitrary<Fate[]> {
  const fate = fc.record({
    kind: fc.oneof(fc.constant("arrives" as const), fc.constantFrom(...harms)),
    steps: fc.integer({ min: 1, max: 12 }),
  });
  return fc.array(fate, { minLength: 30, maxLength: 60 });
}

export function at<Item>(items: Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError("There is nothing to choose from.");
  return item;
}

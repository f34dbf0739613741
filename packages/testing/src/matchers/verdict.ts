import { inspect } from "node:util";
import type { MatcherState } from "vitest";

export type Verdict = { pass: boolean; message(): string };

/** Reads "Expected [not] <expectation>.", then what did arrive. */
export function verdict(pass: boolean, expectation: string, arrived: () => string): Verdict {
  return { pass, message: () => `Expected ${pass ? "not " : ""}${expectation}.\n${arrived()}` };
}

export function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: 110, maxStringLength: 2000 });
}

/** As `toMatchObject`: objects may have further keys at any depth, and arrays must be as long. */
export function contains(state: MatcherState, actual: unknown, partial: object | undefined): boolean {
  const { iterableEquality, subsetEquality } = state.utils;
  return !partial || state.equals(actual, partial, [iterableEquality, subsetEquality]);
}

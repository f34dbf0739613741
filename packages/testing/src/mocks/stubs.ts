import { describeFieldErrors, toFieldErrors } from "@repo/models";
import type { z } from "zod";

export type StubOptions = {
  /** Answers one call and is then used up. */
  once?: boolean;
  /** Runs on the global timers, so fake timers control it. */
  delayMs?: number;
};

/** A fixed value, or a function of the call. A promise holds the reply back until it settles. */
export type Answer<Call, Value> = Value | ((call: Call) => Value | Promise<Value>);

/** `calls` grows with each call that the mock answers. */
export type Recorded<Call> = { calls: Call[] };

type Stub<Target, Call, Result> = StubOptions & Recorded<Call> & { target: Target; run(call: Call): Result };

type Stubs<Target, Call, Result> = {
  add(target: Target, run: (call: Call) => Result, options?: StubOptions): Recorded<Call>;
  /** One-time stubs go first, oldest first. Of the others, the newest wins. */
  take(
    matches: (target: Target) => boolean,
  ): { target: Target; answer(call: Call): Promise<Result> } | undefined;
  clear(): void;
};

export function createStubs<Target, Call, Result>(): Stubs<Target, Call, Result> {
  let stubs: Stub<Target, Call, Result>[] = [];

  async function answer(stub: Stub<Target, Call, Result>, call: Call): Promise<Result> {
    stub.calls.push(call);
    if (stub.delayMs) await new Promise((resolve) => setTimeout(resolve, stub.delayMs));
    return stub.run(call);
  }

  return {
    add(target, run, { once, delayMs } = {}) {
      const calls: Call[] = [];
      stubs.push({ target, run, once, delayMs, calls });
      return { calls };
    },
    take(matches) {
      const candidates = stubs.filter((stub) => matches(stub.target));
      const stub = candidates.find(({ once }) => once) ?? candidates.at(-1);
      if (stub?.once) stubs = stubs.filter((other) => other !== stub);
      return stub && { target: stub.target, answer: (call) => answer(stub, call) };
    },
    clear() {
      stubs = [];
    },
  };
}

export async function compute(answer: unknown, call: unknown): Promise<unknown> {
  return typeof answer === "function" ? answer(call) : answer;
}

/** Parses `value`, or throws an error that names `subject` and the field. */
export function conform<Output>(subject: string, schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Error(`${subject} breaks the contract. ${describeFieldErrors(toFieldErrors(result.error))}`);
}

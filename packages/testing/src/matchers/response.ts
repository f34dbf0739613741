import type { MatcherState } from "vitest";
import { show, type Verdict, verdict } from "./verdict.ts";

/** The body as JSON, or else as text. It is read from a copy, so that the test can still read it. */
export async function readBody(response: Response): Promise<unknown> {
  if (response.bodyUsed) return "(the test has read the body already)";
  const text = await response.clone().text();
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function asResponse(received: unknown): Response {
  if (received instanceof Response) return received;
  throw new TypeError(`Expected a Response. Is an await missing?\nReceived ${show(received)}`);
}

export async function toHaveStatus(received: unknown, status: number): Promise<Verdict> {
  const response = asResponse(received);
  const pass = response.status === status;
  // A body can be long or endless, so it is read only to explain an unexpected status.
  const body = pass ? "" : ` with ${show(await readBody(response))}`;
  return verdict(pass, `status ${status}`, () => `Received ${response.status}${body}`);
}

export function toHaveHeader(
  this: MatcherState,
  received: unknown,
  name: string,
  expected?: unknown,
): Verdict {
  const { headers } = asResponse(received);
  const value = headers.get(name);
  return verdict(
    value !== null && matches(this, value, expected),
    `the header ${name}${describe(expected)}`,
    () => `Received ${show(Object.fromEntries(headers))}`,
  );
}

/** `path` is like `items.0.name` or `items[0].name`. */
export async function toHaveJsonPath(
  this: MatcherState,
  received: unknown,
  path: string,
  expected?: unknown,
): Promise<Verdict> {
  const response = asResponse(received);
  if (response.bodyUsed)
    throw new TypeError("The body has been read. Call toHaveJsonPath before reading it.");
  const body = await readBody(response);
  const value = (path.match(/[^.[\]]+/g) ?? []).reduce(child, body);
  return verdict(
    value !== undefined && matches(this, value, expected),
    `JSON at ${path}${describe(expected)}`,
    () => `Found ${value === undefined ? "nothing" : show(value)} there, in ${show(body)}`,
  );
}

function child(parent: unknown, key: string): unknown {
  return typeof parent === "object" && parent
    ? Object.getOwnPropertyDescriptor(parent, key)?.value
    : undefined;
}

function matches(state: MatcherState, value: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return typeof value === "string" && expected.test(value);
  return expected === undefined || state.equals(value, expected);
}

function describe(expected: unknown): string {
  return expected === undefined ? "" : ` matching ${show(expected)}`;
}

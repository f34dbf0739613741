import { Counter } from "@repo/models";

export function buildCounter(overrides: Partial<Counter> = {}): Counter {
  return Counter.parse({ value: 0, revision: 0, ...overrides });
}

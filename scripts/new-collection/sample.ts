import type { Collection } from "@repo/models";

const CANDIDATES = [
  1,
  1000,
  true,
  "A",
  "ada@example.com",
  "https://example.com",
  "2030-01-31",
  "2030-01-31T09:30:00Z",
  [],
  {},
];

/** A value that a plain field of an existing collection accepts, found by trying. Its owner may have declared anything. */
export function sampleOf({ singular, fields }: Collection, key: string): unknown {
  const words = `One ${singular.replaceAll("-", " ")}`;
  const field = fields[key];
  const issue = field?.safeParse(words).error?.issues[0];
  const options = issue?.code === "invalid_value" ? issue.values : [];
  return [words, ...options, ...CANDIDATES].find((value) => field?.safeParse(value).success) ?? words;
}

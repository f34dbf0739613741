import { randomInt, randomUUID } from "node:crypto";

// No title or cost is ever used twice, so finding one in an answer shows which write it came from.

export const newTitle = (): string => `title-${randomUUID().slice(-12)}`;

export const newCost = (): number => randomInt(1e9, 2e9);

export const newTitleSql = "'title-' || right(gen_random_uuid()::text, 12)";

/** The titles and costs in some JSON. */
export const contentsOf = (json: string): string[] =>
  json.match(/title-[0-9a-f]{12}|(?<="cost":)\d{10}/g) ?? [];

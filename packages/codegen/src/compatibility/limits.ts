import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Schema } from "../description/schema.ts";

const timePatterns = [false, true].map((offset) => z.toJSONSchema(z.iso.datetime({ offset })).pattern);

/** `Time` has come to take an offset, but it is always sent in UTC, so a baseline from before still holds. */
const areBothTimes = (...patterns: (string | undefined)[]): boolean =>
  patterns.every((pattern) => timePatterns.includes(pattern));

/** Each limit of `reader` that a value from `writer` could exceed, as in "must … be at most 5". */
export function exceededLimits(writer: Schema, reader: Schema): string[] {
  const { minLength = 0, maxLength = Infinity, minItems = 0, maxItems = Infinity } = writer;
  const lowest = Math.max(writer.minimum ?? -Infinity, writer.exclusiveMinimum ?? -Infinity);
  const highest = Math.min(writer.maximum ?? Infinity, writer.exclusiveMaximum ?? Infinity);
  const exceeded: string[] = [];

  function check<Limit>(limit: Limit | undefined, isKept: (limit: Limit) => boolean, wording: string): void {
    if (limit !== undefined && !isKept(limit)) exceeded.push(wording);
  }
  check(reader.minLength, (n) => minLength >= n, `have a length of at least ${reader.minLength}`);
  check(reader.maxLength, (n) => maxLength <= n, `have a length of at most ${reader.maxLength}`);
  check(reader.minItems, (n) => minItems >= n, `have at least ${reader.minItems} items`);
  check(reader.maxItems, (n) => maxItems <= n, `have at most ${reader.maxItems} items`);
  check(reader.minimum, (n) => lowest >= n, `be at least ${reader.minimum}`);
  check(reader.maximum, (n) => highest <= n, `be at most ${reader.maximum}`);
  check(
    reader.exclusiveMinimum,
    (n) => lowest > n || writer.exclusiveMinimum === n,
    `be above ${reader.exclusiveMinimum}`,
  );
  check(
    reader.exclusiveMaximum,
    (n) => highest < n || writer.exclusiveMaximum === n,
    `be below ${reader.exclusiveMaximum}`,
  );
  check(
    reader.multipleOf,
    (n) => Number.isInteger((writer.multipleOf ?? Number.NaN) / n),
    `be a multiple of ${reader.multipleOf}`,
  );
  // Nothing can tell in general whether one pattern lets more through than another, so any change counts.
  if (reader.format && reader.format !== writer.format) exceeded.push(`be a valid ${reader.format}`);
  else
    check(
      reader.pattern,
      (pattern) => pattern === writer.pattern || areBothTimes(pattern, writer.pattern),
      `match /${reader.pattern}/`,
    );
  check(
    reader.allOf,
    (rules) => isDeepStrictEqual(rules, writer.allOf),
    `meet ${JSON.stringify(reader.allOf)}`,
  );
  return exceeded;
}

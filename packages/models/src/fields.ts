import { z } from "zod";
import { inUtc } from "./in-utc.ts";
import { constantMsg, msg } from "./language/index.ts";
import { limits } from "./limits.ts";

/** Lower-cased, so that an id compares in JavaScript as it does in Postgres. */
export const Id = z.uuid().toLowerCase();

// Neither Postgres nor Python has a year 0. Postgres rounds a time to its column's milliseconds, which
// can reach the year 10000.
const isInCalendar = (text: string): boolean => !/^0000|^[+-]|^9999-12-31T23:59:59\.9990*[1-9]/.test(text);
const outsideCalendar = msg("Must be in the years 1 to 9999");

/** A day with no time or zone, such as `2030-01-31`, for a `date` column. */
export const Day = z.iso.date().refine(isInCalendar, outsideCalendar);

/** A moment, such as `2030-01-31T09:30:00Z`. One with an offset, such as `+02:00`, becomes the same moment in UTC. */
export const Time = z.iso
  .datetime({ offset: true, abort: true })
  .check(inUtc)
  .refine(isInCalendar, outsideCalendar)
  .refine((time) => time.length <= 100, msg("Must have fewer decimals"));

/** A whole number that fits an `integer` column. `z.int()` alone lets larger ones through. */
export const Int32 = z.int32();

export const Empty = z.object({}).meta({ id: "Empty" });

export const ById = z.object({ id: Id });

/** Any text that Postgres can store. `z.string()` alone lets NUL and lone surrogates through. */
export const Text = z.string().refine((text) => !text.includes("\0") && text.isWellFormed(), {
  error: msg("Must not contain NUL or an incomplete character"),
  abort: true,
});

export const tooLong = (max: number): string =>
  constantMsg("Must be at most {max, plural, one {# character} other {# characters}}", { max });

// Joiners, variation selectors and tags stay, because emoji and several scripts are spelled with them.
const invisible = /(?!\p{Join_Control}|\p{Variation_Selector}|[\u{e0020}-\u{e007f}])[\p{Cc}\p{DI}\u2800]/gu;

function cleanLine(text: string): string {
  const line = text
    .replace(/[\t-\r]/g, " ")
    .replace(invisible, "")
    .replace(/\s+/g, " ")
    .normalize()
    .trim();
  return /^[\p{DI}\s]*$/u.test(line) ? "" : line;
}

/** Goes before `normalize()`, whose time grows with the square of a long run of accents. */
export const shortEnoughToClean = (max: number): z.ZodString =>
  Text.refine((text) => text.length <= max * 8, { error: tooLong(max), abort: true });

/** One line as people will see it: trimmed, without invisible or direction-changing characters. */
export const line = (max: number): z.ZodString =>
  shortEnoughToClean(max).overwrite(cleanLine).max(max, tooLong(max));

export const requiredLine = (max: number): z.ZodString => line(max).min(1, msg("Must not be empty"));

/** An empty line becomes `null`, so that there is one way to say "none". */
export const nullableLine = (max: number): z.ZodNullable<z.ZodString> =>
  line(max)
    .nullable()
    .overwrite((text) => text || null);

/** Several lines, kept as they were typed. */
export const longText = (max: number): z.ZodString =>
  Text.max(max, tooLong(max)).regex(/\S/, msg("Must not be empty"));

/** A count or a position: a whole number from 0 that fits an `integer` column, or its digits as text. */
export const QueryInt = z.coerce
  .number<number>()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

export const SearchText = Text.trim().max(limits.searchQuery, tooLong(limits.searchQuery));

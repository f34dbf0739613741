import type { z } from "zod";
import { constantMsg, msg } from "./language/index.ts";

type Issue = z.core.$ZodRawIssue;

const types: Record<string, string> = {
  string: msg("Must be text"),
  number: msg("Must be a number"),
  int: msg("Must be a whole number"),
  boolean: msg("Must be true or false"),
  date: msg("Must be a date"),
  array: msg("Must be a list"),
  object: msg("Must be an object"),
  file: msg("Must be a file"),
};

const formats: Record<string, string> = {
  date: msg("Must be a date, such as 2030-01-31"),
  datetime: msg("Must be a date and time, such as 2030-01-31T09:30:00Z"),
  time: msg("Must be a time of day, such as 09:30"),
  email: msg("Must be an email address"),
  url: msg("Must be a web address, such as https://example.com"),
  uuid: msg("Must be an id"),
  guid: msg("Must be an id"),
};

/** As it is typed into a field, with no separators. */
function writeLimit(origin: string, limit: number | bigint): string {
  return origin === "date" ? new Date(Number(limit)).toJSON() : String(limit);
}

function describeMinimum(origin: string, minimum: number | bigint, isInclusive = false): string {
  const count = Number(minimum) + (isInclusive ? 0 : 1);
  if (origin === "string")
    return constantMsg("Must have at least {count, plural, one {# character} other {# characters}}", {
      count,
    });
  if (origin === "array" || origin === "set")
    return constantMsg("Must have at least {count, plural, one {# item} other {# items}}", { count });
  if (origin === "file")
    return constantMsg("Must have at least {count, plural, one {# byte} other {# bytes}}", { count });
  const limit = writeLimit(origin, minimum);
  return isInclusive
    ? constantMsg("Must be at least {limit}", { limit })
    : constantMsg("Must be more than {limit}", { limit });
}

function describeMaximum(origin: string, maximum: number | bigint, isInclusive = false): string {
  const count = Number(maximum) - (isInclusive ? 0 : 1);
  if (origin === "string")
    return constantMsg("Must have at most {count, plural, one {# character} other {# characters}}", {
      count,
    });
  if (origin === "array" || origin === "set")
    return constantMsg("Must have at most {count, plural, one {# item} other {# items}}", { count });
  if (origin === "file")
    return constantMsg("Must have at most {count, plural, one {# byte} other {# bytes}}", { count });
  const limit = writeLimit(origin, maximum);
  return isInclusive
    ? constantMsg("Must be at most {limit}", { limit })
    : constantMsg("Must be less than {limit}", { limit });
}

/**
 * In place of zod's words, such as "Invalid ISO date", which people would get to read. A schema's own message comes first.
 * They are English, and `t` translates them.
 *
 * @example schema.safeParse(input, { error: plainWords })
 */
export function plainWords(issue: Issue): string {
  const isBlank = issue.input === undefined || issue.input === null || issue.input === "";
  if (isBlank && (issue.code.startsWith("invalid_") || issue.code === "too_small"))
    return msg("Must not be empty");

  switch (issue.code) {
    case "invalid_type":
      return types[issue.expected] ?? msg("Is not of the right kind");
    case "invalid_format":
      return formats[issue.format] ?? msg("Is not written as it should be");
    case "invalid_value": {
      const options = issue.values.map(String).join(", ");
      return issue.values.length > 1
        ? constantMsg("Must be one of {options}", { options })
        : constantMsg("Must be {value}", { value: options });
    }
    case "too_small":
      return describeMinimum(issue.origin, issue.minimum, issue.inclusive);
    case "too_big":
      return describeMaximum(issue.origin, issue.maximum, issue.inclusive);
    case "not_multiple_of":
      return constantMsg("Must be a multiple of {divisor}", { divisor: String(issue.divisor) });
    // Only a programmer meets this one. It stays English, since the keys are no constants.
    case "unrecognized_keys":
      return `Must not have ${issue.keys.join(", ")}`;
    default:
      return msg("Is not allowed here");
  }
}

import type { z } from "zod";

type Issue = z.core.$ZodRawIssue;

const types: Record<string, string> = {
  string: "Must be text",
  number: "Must be a number",
  int: "Must be a whole number",
  boolean: "Must be true or false",
  date: "Must be a date",
  array: "Must be a list",
  object: "Must be an object",
  file: "Must be a file",
};

const formats: Record<string, string> = {
  date: "Must be a date, such as 2030-01-31",
  datetime: "Must be a date and time, such as 2030-01-31T09:30:00Z",
  time: "Must be a time of day, such as 09:30",
  email: "Must be an email address",
  url: "Must be a web address, such as https://example.com",
  uuid: "Must be an id",
  guid: "Must be an id",
};

const units: Record<string, string> = { string: "character", array: "item", set: "item", file: "byte" };

function describeLimit(origin: string, comparison: string, limit: number | bigint): string {
  const unit = units[origin];
  if (origin === "date") return `Must be ${comparison} ${new Date(Number(limit)).toJSON()}`;
  if (!unit) return `Must be ${comparison} ${limit}`;
  return `Must have ${comparison} ${limit.toLocaleString("en")} ${unit}${limit === 1 ? "" : "s"}`;
}

/**
 * In place of zod's words, such as "Invalid ISO date", which people would get to read. A schema's own message comes first.
 *
 * @example schema.safeParse(input, { error: plainWords })
 */
export function plainWords(issue: Issue): string {
  const isBlank = issue.input === undefined || issue.input === null || issue.input === "";
  if (isBlank && (issue.code.startsWith("invalid_") || issue.code === "too_small"))
    return "Must not be empty";

  switch (issue.code) {
    case "invalid_type":
      return types[issue.expected] ?? "Is not of the right kind";
    case "invalid_format":
      return formats[issue.format] ?? "Is not written as it should be";
    case "invalid_value":
      return `Must be ${issue.values.length > 1 ? "one of " : ""}${issue.values.map(String).join(", ")}`;
    case "too_small":
      return describeLimit(issue.origin, issue.inclusive ? "at least" : "more than", issue.minimum);
    case "too_big":
      return describeLimit(issue.origin, issue.inclusive ? "at most" : "less than", issue.maximum);
    case "not_multiple_of":
      return `Must be a multiple of ${issue.divisor}`;
    case "unrecognized_keys":
      return `Must not have ${issue.keys.join(", ")}`;
    default:
      return "Is not allowed here";
  }
}

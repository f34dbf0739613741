import { customType } from "drizzle-orm/pg-core";

/** A time that reads and writes as ISO 8601 in UTC, as the contract has it, so rows need no converting. */
export const isoTime = customType<{ data: string; driverData: string }>({
  dataType: () => "timestamp (3) with time zone",
  // An offset or rounding could carry these out of the years 1 to 9999. In UTC, Postgres refuses those.
  toDriver: (time) => (/^(0001|9999)/.test(time) && new Date(time).toJSON()) || time,
  fromDriver(time) {
    // Postgres's spelling in UTC needs no `Date`, which is slow, and would take the year 0001 for 2001.
    const [, day, clock, fraction = ""] = /^([\d-]{10}) ([\d:]{8})(?:\.(\d+))?\+00$/.exec(time) ?? [];
    return day
      ? `${day}T${clock}.${fraction.padEnd(3, "0").slice(0, 3)}Z`
      : (new Date(time).toJSON() ?? time);
  },
});

/**
 * A `jsonb` column that gives back what was stored. drizzle's own parses a string twice, and so reads "10.5" as 10.5.
 *
 * @example answer: jsonValue().$type<string | string[]>()
 */
export const jsonValue = customType<{ data: unknown }>({
  dataType: () => "jsonb",
  toDriver: (value) => JSON.stringify(value),
});

import { customType } from "drizzle-orm/pg-core";

/** A time that reads and writes as ISO 8601 in UTC, as the contract has it, so rows need no converting. */
export const isoTime = customType<{ data: string; driverData: string }>({
  dataType: () => "timestamp (3) with time zone",
  // An offset or rounding could carry these out of the years 1 to 9999. In UTC, Postgres refuses those.
  toDriver: (time) => (/^(0001|9999)/.test(time) && new Date(time).toJSON()) || time,
  // In Postgres's own spelling, JavaScript would take the year 0001 for 2001.
  fromDriver: (time) => new Date(time.replace(/ (.+\+00)$/, "T$1:00")).toISOString(),
});

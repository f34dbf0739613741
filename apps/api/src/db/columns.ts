import { customType } from "drizzle-orm/pg-core";

/** A time that reads and writes as ISO 8601 in UTC, as the contract has it, so rows need no converting. */
export const isoTime = customType<{ data: string; driverData: string }>({
  dataType: () => "timestamp (3) with time zone",
  fromDriver: (time) => new Date(time).toISOString(),
});

import { isTimeOfDay } from "../description/precision.ts";
import type { Schema } from "../description/schema.ts";

/** Under other names, because a field may be called `date` or `time`. */
export const timeImports =
  "from datetime import date as _date\nfrom datetime import datetime\nfrom datetime import time as _time";

export function timeTypeOf(schema: Schema): string | undefined {
  if (schema.format === "date-time") return "datetime";
  if (schema.format === "date") return "_date";
  return isTimeOfDay(schema) ? "_time" : undefined;
}

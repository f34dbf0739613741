import { z } from "zod";

export const inUtc = z.overwrite((time: string) =>
  time.endsWith("Z") ? time : (new Date(time).toJSON() ?? time),
);

/** Whether this is `Time`, or made from it. It takes an offset, but what it gives has none. */
export const endsInUtc = (schema: z.core.$ZodType): boolean =>
  schema._zod.def.checks?.some((check) => check === inUtc) ?? false;

import type { operationsContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import { defineActLog } from "./act-log.ts";
import { browserErrorsHandlers } from "./browser-errors.ts";

/** The running API's part in operations. `src/operator.ts` is the command that uses the rest of this folder. */
export function operationsFeature(platform: Platform): Handlers<typeof operationsContract> {
  defineActLog(platform);
  return browserErrorsHandlers(platform);
}

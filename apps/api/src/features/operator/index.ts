import type { browserErrorsContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import { defineActLog } from "./act-log.ts";
import { browserErrorsHandlers } from "./browser-errors.ts";

/** What the running API logs for its operator. The rest of this folder is the command, which `src/operator.ts` runs. */
export function operatorFeature(platform: Platform): Handlers<typeof browserErrorsContract> {
  defineActLog(platform);
  return browserErrorsHandlers(platform);
}

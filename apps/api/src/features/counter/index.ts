import type { counterContract } from "@repo/models";
import type { Handlers } from "../../handlers.ts";
import type { Platform } from "../../platform.ts";
import { counterHandlers } from "./handlers.ts";
import { createCounterService } from "./service.ts";

export function counterFeature(platform: Platform): Handlers<typeof counterContract> {
  return counterHandlers(createCounterService(platform));
}

import type { CurrentUser } from "@repo/models";
import { defineValue } from "@repo/provider";

/** The signed-in user. Every page under `app/(app)` has one. */
export const Me = defineValue<CurrentUser>("Me");

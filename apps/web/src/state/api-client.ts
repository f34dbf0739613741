import type { Client } from "@repo/client";
import { defineValue } from "@repo/provider";

/** The typed client. Stores read it; components do not. */
export const ApiClient = defineValue<Client>("ApiClient");

/** The API's address, as this browser reaches it. */
export const ApiUrl = defineValue<string>("ApiUrl");

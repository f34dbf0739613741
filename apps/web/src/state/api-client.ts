import type { Client } from "@repo/client";
import { defineValue } from "@repo/provider";

/** The typed client. Stores read it; components do not. */
export const ApiClient = defineValue<Client>("ApiClient");

/** What a route takes, for a store's action that passes it on. */
export type InputOf<Name extends keyof Client["api"]> = Parameters<Client["api"][Name]>[0];

/** The API's address, as this browser reaches it. */
export const ApiUrl = defineValue<string>("ApiUrl");

import { mergeContracts } from "../merge-contracts.ts";
import { apiKeysContract } from "./api-keys.ts";
import { webhooksContract } from "./webhooks.ts";

export * from "./api-keys.ts";
export * from "./limits.ts";
export * from "./webhook-events.ts";
export * from "./webhooks.ts";

/** How a team's own software calls the product, and hears from it. */
export const integrationsContract = mergeContracts({ apiKeys: apiKeysContract, webhooks: webhooksContract });

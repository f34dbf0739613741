import type { integrationsContract } from "@repo/models";
import type { Handlers, Platform } from "#kit";
import { apiKeysHandlers } from "./api-keys/handlers.ts";
import { queueWebhook } from "./service.ts";
import { startDispatcher } from "./webhooks/dispatcher.ts";
import { webhooksHandlers } from "./webhooks/handlers.ts";
import { deleteOldMessages } from "./webhooks/repository.ts";
import { queueRowEvents } from "./webhooks/row-events.ts";

export { withApiKeys } from "./api-keys/authenticator.ts";

export function integrationsFeature(platform: Platform): Handlers<typeof integrationsContract> {
  const { db, jobs, teams } = platform;

  startDispatcher(platform);
  queueRowEvents(platform);
  teams.onJoin((tx, teamId, userId, { role }) =>
    queueWebhook(platform, { tx, teamId }, "member.joined", { userId, role }),
  );
  jobs.schedule("delete-old-webhook-messages", "45 * * * *", () => deleteOldMessages(db));

  return { ...apiKeysHandlers(platform), ...webhooksHandlers(platform) };
}

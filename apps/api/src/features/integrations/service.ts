import { hasRole, webhookEvents } from "@repo/models";
import type { z } from "zod";
import type { Platform, Transaction } from "#kit";
import { parseOutput } from "../../core/app-error.ts";
import { queueMessages } from "./webhooks/queue.ts";
import { findEndpoints } from "./webhooks/repository.ts";

type Events = typeof webhookEvents;

/**
 * Sends one of `webhookEvents` to the team's endpoints that have asked for it, if the transaction commits.
 *
 * @example await queueWebhook(platform, { tx, teamId }, "member.joined", { userId, role });
 */
export async function queueWebhook<Type extends keyof Events>(
  platform: Platform,
  { tx, teamId }: { tx: Transaction; teamId: string },
  type: Type,
  given: z.input<Events[Type]["data"]>,
): Promise<void> {
  const event = webhookEvents[type];
  const data = parseOutput<object>(type, event.data, given);
  const endpoints = (await findEndpoints(tx, teamId)).filter(
    ({ events, role }) => events.includes(type) && hasRole(role, event.role),
  );
  await queueMessages(
    platform,
    tx,
    endpoints.map(({ id }) => ({ webhookId: id, type, data })),
  );
}

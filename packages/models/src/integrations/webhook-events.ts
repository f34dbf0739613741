import { z } from "zod";
import { Id } from "../fields.ts";
import { lowestRole, TeamRole } from "../team-roles.ts";

/**
 * What webhooks can be sent for, besides the changes of collections. `role` is the lowest that gets it. Add your own,
 * and send each with `queueWebhook` in the API.
 */
export const webhookEvents = {
  "member.joined": { role: lowestRole, data: z.object({ userId: Id, role: TeamRole }) },
} satisfies Record<string, { role: TeamRole; data: z.ZodObject }>;

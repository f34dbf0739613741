import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Id, Text, Time, tooLong } from "../fields.ts";
import { msg } from "../language/index.ts";
import { PageQuery, pageOf } from "../page.ts";
import { roleTo, TeamRole } from "../team-roles.ts";

export const NewWebhook = z
  .object({
    url: Text.trim()
      .max(2000, tooLong(2000))
      .regex(/^https?:\/\/\S+$/i, msg("Must be an address that starts with https://")),
    role: TeamRole.default(roleTo.manage).describe("Rows are sent as this role may see them"),
    events: z.array(Text.max(200)).min(1, msg("Choose at least one")).max(1000),
  })
  .meta({ id: "NewWebhook" });
export type NewWebhook = z.infer<typeof NewWebhook>;

export const Webhook = z
  .object({
    id: Id,
    url: z.string(),
    role: TeamRole,
    events: z.array(z.string()),
    isActive: z.boolean(),
    failingSince: Time.nullable(),
    createdAt: Time,
  })
  .meta({ id: "Webhook" });
export type Webhook = z.infer<typeof Webhook>;

export const CreatedWebhook = Webhook.extend({ secret: z.string() }).meta({ id: "CreatedWebhook" });
export type CreatedWebhook = z.infer<typeof CreatedWebhook>;

export const WebhookDelivery = z
  .object({
    id: Id,
    messageId: Id.describe("Its `webhook-id`, which each try of one message has"),
    type: z.string(),
    at: Time,
    status: z.int().nullable().describe("That of the answer, if one came"),
    failure: z
      .enum(["status", "timeout", "private-address", "certificate", "secret", "connection"])
      .meta({ id: "WebhookFailure" })
      .catch("connection")
      .nullable(),
    nextTryAt: Time.nullable().describe("Of its message"),
  })
  .meta({ id: "WebhookDelivery" });
export type WebhookDelivery = z.infer<typeof WebhookDelivery>;

const all = {
  path: "/teams/:teamId/webhooks",
  role: roleTo.manage,
  params: z.object({ teamId: Id }),
} as const;

const one = { ...all, path: `${all.path}/:id`, params: all.params.extend({ id: Id }) } as const;

export const webhooksContract = defineContract({
  routes: {
    listWebhookEvents: {
      ...all,
      method: "get",
      path: "/teams/:teamId/webhook-events",
      summary: "List what webhooks can be sent for, each with the lowest role that gets it",
      response: pageOf(z.object({ type: z.string(), role: TeamRole }).meta({ id: "WebhookEvent" })),
    },
    listWebhooks: { ...all, method: "get", summary: "List a team's webhooks", response: pageOf(Webhook) },
    createWebhook: {
      ...all,
      method: "post",
      summary: "Add an endpoint; only this answer has its secret",
      body: NewWebhook,
      response: CreatedWebhook,
      errors: ["CONFLICT"],
    },
    updateWebhook: {
      ...one,
      method: "patch",
      summary: "Switch an endpoint on or off",
      body: z.object({ isActive: z.boolean() }),
      response: Webhook,
    },
    deleteWebhook: { ...one, method: "delete", summary: "Delete an endpoint, with all that waits for it" },
    listWebhookDeliveries: {
      ...one,
      method: "get",
      path: `${one.path}/deliveries`,
      summary: "List each try, the newest first",
      query: PageQuery,
      response: pageOf(WebhookDelivery),
    },
    resendWebhookMessage: {
      ...one,
      method: "post",
      path: `${one.path}/messages/:messageId/resend`,
      summary: "Send a message again",
      params: one.params.extend({ messageId: Id }),
      errors: ["CONFLICT"],
    },
  },
});

import type { NewApiKey, NewWebhook } from "@repo/models";
import { defineRouteStore } from "#kit";

export const ApiKeysStore = defineRouteStore("listApiKeys", {
  actions: ({ api, teamId }) => ({
    create: (key: NewApiKey) => api.createApiKey({ teamId, ...key }),
    revoke: (id: string) => api.revokeApiKey({ teamId, id }),
  }),
});

export const WebhooksStore = defineRouteStore("listWebhooks", {
  actions: ({ api, teamId }) => ({
    create: (webhook: NewWebhook) => api.createWebhook({ teamId, ...webhook }),
    setActive: (id: string, isActive: boolean) => api.updateWebhook({ teamId, id, isActive }),
    remove: (id: string) => api.deleteWebhook({ teamId, id }),
  }),
});

export const WebhookEventsStore = defineRouteStore("listWebhookEvents", { rarely: true });

export const DeliveriesStore = defineRouteStore("listWebhookDeliveries", {
  params: (id: string) => ({ id }),
  actions: ({ api, teamId, input: id }) => ({
    resend: (messageId: string) => api.resendWebhookMessage({ teamId, id, messageId }),
  }),
  // No event tells of a try, and whoever has the log open is waiting for one.
  setup: ({ effect, refresh }) =>
    effect(() => {
      const timer = setInterval(refresh, 3000);
      return () => clearInterval(timer);
    }),
});

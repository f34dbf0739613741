import {
  hasRole,
  integrationLimits,
  isApiKey,
  type NewWebhook,
  roleName,
  roleTo,
  type TeamRole,
  webhookEvents,
  type webhooksContract,
} from "@repo/models";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { AppError, type Handlers, invalidField, msg, onlyRow, type Platform, requireRole } from "#kit";
import { type WebhookRow, webhookMessages, webhooks } from "../tables.ts";
import { findUrlProblem } from "./addresses.ts";
import { wakeDispatcher } from "./dispatcher.ts";
import { listDeliveries } from "./repository.ts";
import { listRowEvents } from "./row-events.ts";
import { newSecret, sealSecret } from "./signature.ts";

type Named = { teamId: string; id: string };

const isNamed = ({ teamId, id }: Named): SQL | undefined =>
  and(eq(webhooks.teamId, teamId), eq(webhooks.id, id));

function found([webhook]: WebhookRow[]): WebhookRow {
  if (webhook) return webhook;
  throw new AppError("NOT_FOUND", "There is no such webhook. Someone may have deleted it.");
}

export function webhooksHandlers(platform: Platform): Handlers<typeof webhooksContract> {
  const { config, db, teams } = platform;
  const find = (named: Named): Promise<WebhookRow> =>
    db.select().from(webhooks).where(isNamed(named)).then(found);

  const listEvents = (): { type: string; role: TeamRole }[] => [
    ...listRowEvents(platform),
    ...Object.entries(webhookEvents).map(([type, { role }]) => ({ type, role })),
  ];

  function check({ url, role, events }: NewWebhook): void {
    const parsed = URL.parse(url);
    if (!parsed) throw invalidField("url", "Must be an address that starts with https://");
    const problem = !config.WEBHOOK_ALLOW_PRIVATE && findUrlProblem(parsed);
    if (problem) throw invalidField("url", problem);

    const neededFor = new Map(listEvents().map((event) => [event.type, event.role]));
    for (const type of events) {
      const needed = neededFor.get(type);
      if (!needed) throw invalidField("events", msg("There is no event {type}", { type }));
      if (!hasRole(role, needed))
        throw invalidField(
          "events",
          msg("{type} needs the role {role}", { type, role: (t) => t(roleName(needed)) }),
        );
    }
  }

  return {
    listWebhookEvents: () => ({ items: listEvents(), nextCursor: null }),

    async listWebhooks({ teamId }) {
      const items = await db
        .select()
        .from(webhooks)
        .where(eq(webhooks.teamId, teamId))
        .orderBy(webhooks.createdAt);
      return { items, nextCursor: null };
    },

    createWebhook: ({ teamId, ...webhook }, { userId }) =>
      db.transaction(async (tx) => {
        const ownRole = requireRole((await teams.lock(tx, teamId)).get(userId), roleTo.manage);
        requireRole(ownRole, webhook.role);
        check(webhook);
        const max = integrationLimits.webhooks;
        if ((await tx.$count(webhooks, eq(webhooks.teamId, teamId))) >= max)
          throw new AppError(
            "CONFLICT",
            msg("A team can have {max, number} webhooks. Delete one first.", { max }),
          );

        const secret = newSecret();
        const values = {
          ...webhook,
          teamId,
          events: [...new Set(webhook.events)],
          sealedSecret: await sealSecret(config, secret),
          apiKeyId: isApiKey(userId) ? userId : null,
        };
        return { ...onlyRow(await tx.insert(webhooks).values(values).returning()), secret };
      }),

    async updateWebhook({ isActive, ...named }) {
      const webhook = found(
        await db.update(webhooks).set({ isActive, failingSince: null }).where(isNamed(named)).returning(),
      );
      wakeDispatcher(platform);
      return webhook;
    },

    deleteWebhook: async (named) => void found(await db.delete(webhooks).where(isNamed(named)).returning()),

    listWebhookDeliveries: async (query) => listDeliveries(db, (await find(query)).id, query),

    async resendWebhookMessage({ messageId, ...named }) {
      const { id, isActive } = await find(named);
      if (!isActive) throw new AppError("CONFLICT", "This webhook is switched off. Switch it on first.");
      const { rowCount } = await db
        .update(webhookMessages)
        .set({ nextTryAt: sql`date_trunc('milliseconds', now())` })
        .where(and(eq(webhookMessages.webhookId, id), eq(webhookMessages.id, messageId)));
      if (!rowCount) throw new AppError("NOT_FOUND", "There is no such message. Old ones are not kept.");
      wakeDispatcher(platform);
    },
  };
}

import { hasRole, integrationLimits, roleTo } from "@repo/models";
import { eq, sql } from "drizzle-orm";
import { type Platform, type Transaction, translatorFor } from "#kit";
import { findTeamName } from "../../teams/service.ts";
import { emailOf, findUserBy } from "../../users/service.ts";
import { type MessageRow, type WebhookRow, webhookDeliveries, webhookMessages, webhooks } from "../tables.ts";
import type { Answer } from "./post.ts";
import { claimedUntil, inSeconds } from "./repository.ts";

const { retrySeconds, failingDays } = integrationLimits;

/** By the specification, an endpoint that answers this wants no more. */
const gone = 410;

/** Logs a try, and plans the next if it failed. Resolves to whether the endpoint is still on. */
export function recordTry(platform: Platform, message: MessageRow, answer: Answer): Promise<boolean> {
  const { id: messageId, webhookId } = message;

  return platform.db.transaction(async (tx) => {
    const failingSince = answer.failure ? sql`coalesce(${webhooks.failingSince}, now())` : null;
    const isThis = eq(webhooks.id, webhookId);
    const [endpoint] = await tx
      .update(webhooks)
      .set({ failingSince, claimedUntil })
      .where(isThis)
      .returning();
    if (!endpoint) return false;

    const wait = answer.failure ? retrySeconds[message.failures] : undefined;
    await tx
      .update(webhookMessages)
      .set({
        failures: message.failures + (answer.failure ? 1 : 0),
        nextTryAt: wait ? inSeconds(wait) : null,
      })
      .where(eq(webhookMessages.id, messageId));
    await tx.insert(webhookDeliveries).values({ webhookId, messageId, ...answer });

    const failingMs = endpoint.failingSince ? Date.now() - Date.parse(endpoint.failingSince) : 0;
    const isDead = answer.status === gone || failingMs > failingDays * 86_400_000;
    if (!endpoint.isActive || !isDead) return endpoint.isActive;
    await tx.update(webhooks).set({ isActive: false }).where(isThis);
    await tellManagers(platform, tx, endpoint);
    return false;
  });
}

async function tellManagers(
  platform: Platform,
  tx: Transaction,
  { id, teamId, url }: WebhookRow,
): Promise<void> {
  const { config, log, sendMail, teams } = platform;
  tx.afterCommit(() => log.info({ webhookId: id, teamId }, "A failing webhook was switched off"));
  // Only the host, since the rest of the address may be a secret.
  const values = { host: new URL(url).host, team: (await findTeamName(tx, teamId)) ?? "" };
  const page = `${config.WEB_URL}/integrations`;

  for (const [userId, role] of await teams.findMembers(tx, teamId)) {
    const user = hasRole(role, roleTo.manage) && (await findUserBy(tx, "id", userId));
    const to = user && emailOf(user);
    if (!to) continue;
    const t = translatorFor(user.locale);
    const text = [
      t("The webhook of {team} to {host} was not taking its messages, so it has been switched off.", values),
      t("It is told of nothing that happens from now on. See what went wrong, and switch it on again:"),
      page,
    ].join("\n\n");
    const subject = t("A webhook of {team} was switched off", { team: values.team });
    await sendMail?.(
      { to, locale: t.locale, subject, text, link: { url: page, label: t("See the webhooks") } },
      tx,
    );
  }
}

import { rates, roleName, teamLimits } from "@repo/models";
import { AppError, msg, type Phrase, type Platform, type Transaction, translatorFor } from "#kit";
import { findUserBy } from "../users/service.ts";
import { findTeam } from "./repository.ts";
import type { InviteRow } from "./tables.ts";

type Invite = InviteRow & { url: string };

type InviteMailer = {
  /** Counts one mail against its recipient and each of `senders`, and throws if it is one too many. */
  limit(to: string, senders: string[]): Promise<void>;
  /** Queues the mail with its invite. The link works whether or not the mail arrives. */
  send(tx: Transaction, to: string, invite: Invite): Promise<void>;
};

/** There is none on a server that sends no mail. */
export function createInviteMailer({ createLimit, sendMail }: Platform): InviteMailer | undefined {
  if (!sendMail) return undefined;
  const limitSender = createLimit(msg("invite mails"), rates.noticesPerAddress);
  const limitRecipient = createLimit(msg("invite mails for one recipient"), rates.noticesPerRecipient);

  return {
    async limit(to, senders) {
      try {
        for (const sender of senders) await limitSender(sender);
        await limitRecipient(to);
      } catch (error) {
        if (!(error instanceof AppError)) throw error;
        const wayOut = msg("Leave out the email address, and pass the link on yourself.");
        const message: Phrase = (t) => `${t(error.phrase)} ${t(wayOut)}`;
        throw new AppError(error.code, message, { ...error.details, fields: { email: [message] } });
      }
    },

    async send(tx, to, { teamId, inviterUserId, role, url }) {
      // All through `tx`: waiting for a second connection while it holds one could drain the pool.
      const team = await findTeam(tx, teamId, inviterUserId);
      const inviter = await findUserBy(tx, "id", inviterUserId);
      const recipient = await findUserBy(tx, "email", to);
      if (!team || !inviter) return;
      // Only the mailbox learns the language, so it does not tell the inviter whether there is an account.
      const t = translatorFor((recipient ?? inviter).locale);
      const text = [
        t("{inviter} invites you to the team {team}, with the role {role}.", {
          inviter: inviter.name,
          team: team.name,
          role: t(roleName(role)),
        }),
        t("This link works once, within {days, plural, one {# day} other {# days}}:", {
          days: teamLimits.inviteDays,
        }),
        url,
        t("If you do not want to join, you need not do anything."),
      ].join("\n\n");
      const subject = t("Join {team}", { team: team.name });
      const link = { url, label: t("See the invite") };
      await sendMail({ to, locale: t.locale, subject, text, link, isUrgent: true }, tx);
    },
  };
}

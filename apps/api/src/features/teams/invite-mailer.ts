import { rates, roleName, teamLimits } from "@repo/models";
import { eq } from "drizzle-orm";
import { AppError, type Platform, type Transaction } from "#kit";
import { users } from "../users/tables.ts";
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
  const limitSender = createLimit("invite mails", rates.noticesPerAddress);
  const limitRecipient = createLimit("invite mails for one recipient", rates.noticesPerRecipient);

  return {
    async limit(to, senders) {
      try {
        for (const sender of senders) await limitSender(sender);
        await limitRecipient(to);
      } catch (error) {
        if (!(error instanceof AppError)) throw error;
        const message = `${error.message} Leave out the email address, and pass the link on yourself.`;
        throw new AppError(error.code, message, { ...error.details, fields: { email: [message] } });
      }
    },

    async send(tx, to, { teamId, inviterUserId, role, url }) {
      // Both through `tx`: waiting for a second connection while it holds one could drain the pool.
      const team = await findTeam(tx, teamId, inviterUserId);
      const [inviter] = await tx.select({ name: users.name }).from(users).where(eq(users.id, inviterUserId));
      if (!team || !inviter) return;
      const text = [
        `${inviter.name} invites you to the team ${team.name}, with the role ${roleName(role)}.`,
        `This link works once, within ${teamLimits.inviteDays} days:`,
        url,
        "If you do not want to join, you need not do anything.",
      ].join("\n\n");
      await sendMail(
        { to, subject: `Join ${team.name}`, text, link: { url, label: "See the invite" }, isUrgent: true },
        tx,
      );
    },
  };
}

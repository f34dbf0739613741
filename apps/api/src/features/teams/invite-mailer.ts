import { rates, teamLimits } from "@repo/models";
import { AppError } from "../../platform/app-error.ts";
import { describeError } from "../../platform/logger.ts";
import type { Notice } from "../../platform/notices.ts";
import type { Platform } from "../../platform.ts";
import type { UsersService } from "../users/service.ts";
import { findTeam } from "./repository.ts";
import type { InviteRow } from "./tables.ts";

type Invite = InviteRow & { token: string; url: string };

type InviteMailer = {
  /** Counts one mail against its recipient and each of `senders`, and throws if it is one too many. */
  limit(to: string, senders: string[]): Promise<void>;
  /** Returns at once: the link works whether or not the mail arrives. */
  send(to: string, invite: Invite): void;
};

/** There is none on a server that sends no mail. */
export function createInviteMailer(platform: Platform, users: UsersService): InviteMailer | undefined {
  const { db, createLimit, lifecycle, log, sendMail } = platform;
  if (!sendMail) return undefined;
  const limitSender = createLimit("invite mails", rates.noticesPerAddress);
  const limitRecipient = createLimit("invite mails for one recipient", rates.noticesPerRecipient);

  async function write(
    to: string,
    { teamId, inviterUserId, role, url }: Invite,
  ): Promise<Notice | undefined> {
    const team = await findTeam(db, teamId, inviterUserId);
    const inviter = (await users.findMany([inviterUserId])).get(inviterUserId);
    if (!team || !inviter) return undefined;
    return {
      to,
      subject: `Join ${team.name}`,
      text: [
        `${inviter.name} invites you to the team ${team.name}, with the role ${role}.`,
        `This link works once, within ${teamLimits.inviteDays} days:`,
        url,
        "If you do not want to join, you need not do anything.",
      ].join("\n\n"),
    };
  }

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

    send: (to, invite) =>
      lifecycle.inBackground(async () => {
        const mail = await write(to, invite);
        if (!mail) return;
        await sendMail(mail).catch((error: unknown) => {
          // A mail server's refusal may quote the link.
          const reason = describeError(error).message.replaceAll(invite.token, "…");
          log.warn({ inviteId: invite.id, reason }, "An invite was not mailed");
        });
      }),
  };
}

import { limits } from "@repo/models";
import { z } from "zod";
import { AppError, type Config, msg, type Notice, type Transaction, translatorFor } from "#kit";
import { emailOf } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import type { Auth } from "../core/auth.ts";
import { defineTickets } from "../core/tickets.ts";

const ForAddress = z.object({ email: z.string() });

export const verificationLinks = defineTickets("verify-email", limits.emailLinkSeconds, ForAddress);

/** A kind of its own, since a change of password must cancel these. */
export const changeLinks = defineTickets("change-email", limits.emailLinkSeconds, ForAddress);

const isUnverified = (user: UserRow): boolean => emailOf(user) !== null && !user.emailVerified;

/** An account with no address, such as one made by phone, has nothing to verify. */
export const mustVerifyEmail = (config: Config, user: UserRow): boolean =>
  config.REQUIRE_VERIFIED_EMAIL && isUnverified(user);

export function verificationMail(config: Config, to: string, token: string, locale?: string | null): Notice {
  const t = translatorFor(locale);
  const link = { url: `${config.WEB_URL}/verify-email?token=${token}`, label: t("Verify this address") };
  const text = [
    t("This address was given for an account at {site}. Verify it here, within a day:", {
      site: new URL(config.WEB_URL).host,
    }),
    link.url,
    t("If that was not you, do not open the link. You need not do anything."),
  ].join("\n\n");
  return { to, locale: t.locale, subject: t("Verify your address"), text, link };
}

/** Does nothing if there is nothing to verify, or no way to mail. */
export async function mailVerification(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
): Promise<void> {
  if (!sendMail || !isUnverified(user)) return;
  const token = await verificationLinks.issue(tx, { userId: user.id, email: user.email });
  await sendMail(verificationMail(config, user.email, token, user.locale), tx);
}

/** For a mail that nobody asked for: one too many for its recipient is left out, and fails nothing. */
export async function offerVerification(auth: Auth, tx: Transaction, user: UserRow): Promise<void> {
  const isAllowed = await auth.limitRecipient(`verify ${user.email}`).then(
    () => true,
    () => false,
  );
  if (isAllowed) await mailVerification(auth, tx, user);
}

/** Makes sure that a recent link is in the mailbox, and resolves to the refusal that says so. */
export async function askToVerify(auth: Auth, tx: Transaction, user: UserRow): Promise<AppError> {
  if (!(await verificationLinks.wasIssuedWithin(tx, user.id, 3600))) await offerVerification(auth, tx, user);
  return new AppError(
    "EMAIL_NOT_VERIFIED",
    msg("Open the link that was mailed to {email}, and then sign in.", { email: user.email }),
  );
}

import { AppError, type Phrase, type Queries, type Transaction, translatorFor } from "#kit";
import type { UserRow } from "../../users/tables.ts";
import { listPasskeys } from "../passkeys/repository.ts";
import { canUsePasskeys } from "../passkeys/webauthn.ts";
import { findPasswordHash } from "../password/repository.ts";
import { listLinks } from "../providers/repository.ts";
import type { Auth } from "./auth.ts";

/** Call it after removing a way in, in the same transaction. One that this server does not offer is none. */
export async function requireWayIn(
  { config, providers, sendSms }: Auth,
  tx: Queries,
  user: UserRow,
): Promise<void> {
  const hasWayIn =
    (user.phoneNumber && sendSms) ||
    (await findPasswordHash(tx, user.id)) ||
    (canUsePasskeys(config) && (await listPasskeys(tx, user.id)).length > 0) ||
    (await listLinks(tx, user.id)).some((link) =>
      providers.some(({ linkedAs }) => linkedAs === link.provider),
    );
  if (!hasWayIn) throw new AppError("CONFLICT", "This is your last way to sign in. Add another one first.");
}

/**
 * So that an owner learns of an intruder's change. An unverified address may be a stranger's, and gets none.
 * `change` is a whole sentence without its full stop, since it is also the subject.
 */
export async function mailChange(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
  change: Phrase,
): Promise<void> {
  if (!user.emailVerified) return;
  const t = translatorFor(user.locale);
  const subject = t(change);
  const link = { url: `${config.WEB_URL}/security`, label: t("Check your account") };
  const text = [
    t("{sentence}.", { sentence: subject }),
    t("If that was not you, change your password, and remove any way in or session that you do not know:"),
    link.url,
  ].join("\n\n");
  await sendMail?.({ to: user.email, locale: t.locale, subject, text, link }, tx);
}

/** It leads to a reset, since an owner who did not choose the password can no longer sign in. */
export async function mailNewPassword(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
): Promise<void> {
  if (!user.emailVerified) return;
  const t = translatorFor(user.locale);
  const link = { url: `${config.WEB_URL}/forgot-password`, label: t("Reset your password") };
  const text = [
    t("Your account at {site} has a new password, and its other devices were signed out.", {
      site: new URL(config.WEB_URL).host,
    }),
    t("If that was not you, reset it here, and then remove any way in that you do not know:"),
    link.url,
  ].join("\n\n");
  await sendMail?.(
    { to: user.email, locale: t.locale, subject: t("Your password was changed"), text, link },
    tx,
  );
}

export async function mailDeletion(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
): Promise<void> {
  if (!user.emailVerified) return;
  const t = translatorFor(user.locale);
  const text = [
    t("Your account at {site} was deleted. This cannot be undone.", { site: new URL(config.WEB_URL).host }),
    t("If that was not you, someone else had got into it. Tell those who run the site at once."),
  ].join("\n\n");
  await sendMail?.({ to: user.email, locale: t.locale, subject: t("Your account was deleted"), text }, tx);
}

import { AppError, type Queries, type Transaction } from "#kit";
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

/** So that an owner learns of an intruder's change. An unverified address may be a stranger's, and gets none. */
export async function mailChange(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
  subject: string,
): Promise<void> {
  if (!user.emailVerified) return;
  const link = { url: `${config.WEB_URL}/security`, label: "Check your account" };
  const text = [
    `${subject}.`,
    "If that was not you, change your password, and remove any way in or session that you do not know:",
    link.url,
  ].join("\n\n");
  await sendMail?.({ to: user.email, subject, text, link }, tx);
}

/** It leads to a reset, since an owner who did not choose the password can no longer sign in. */
export async function mailNewPassword(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
): Promise<void> {
  if (!user.emailVerified) return;
  const link = { url: `${config.WEB_URL}/forgot-password`, label: "Reset your password" };
  const text = [
    `Your account at ${new URL(config.WEB_URL).host} has a new password, and its other devices were signed out.`,
    "If that was not you, reset it here, and then remove any way in that you do not know:",
    link.url,
  ].join("\n\n");
  await sendMail?.({ to: user.email, subject: "Your password was changed", text, link }, tx);
}

export async function mailDeletion(
  { config, sendMail }: Auth,
  tx: Transaction,
  user: UserRow,
): Promise<void> {
  if (!user.emailVerified) return;
  const text = [
    `Your account at ${new URL(config.WEB_URL).host} was deleted. This cannot be undone.`,
    "If that was not you, someone else had got into it. Tell those who run the site at once.",
  ].join("\n\n");
  await sendMail?.({ to: user.email, subject: "Your account was deleted", text }, tx);
}

import { limits } from "@repo/models";
import { type HttpContext, msg, type Queries, type Transaction, translatorFor } from "#kit";
import { lockAccount, updateUser } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import { deletePasskeys, listPasskeys } from "../passkeys/repository.ts";
import { deletePassword } from "../password/repository.ts";
import { deleteLinks, listLinks } from "../providers/repository.ts";
import { deleteSecondFactor, hasSecondFactor, letSecondFactorLapse } from "../second-factor/repository.ts";
import { endSessions } from "../sessions/end-sessions.ts";
import type { Auth } from "./auth.ts";
import { forgetPlacesOf, isSignedInAs } from "./known-places.ts";
import { deleteTicketsOf } from "./tickets.ts";

// Anyone can sign up with another person's address, and that person may open the link that verifies it. So
// `emailVerified` says only that mail arrives. `ownsEmail` says that one person was seen to hold both the account and
// the mailbox: by a provider's word, or by opening a mailed link while signed in.

/** What `claimAddress` might remove besides a password, in words for `t`. */
export async function findAtRisk(db: Queries, user: UserRow): Promise<string[]> {
  if (user.ownsEmail) return [];
  const names = [
    (await listPasskeys(db, user.id)).length > 0 && msg("passkeys"),
    (await listLinks(db, user.id)).length > 0 && msg("linked providers"),
    user.phoneNumber && msg("phone number"),
    !user.emailVerified && (await hasSecondFactor(db, user.id)) && msg("second factor"),
  ];
  return names.filter((name) => typeof name === "string");
}

/** The same as one list, for a mail to that user. Empty if there is nothing. */
export async function listAtRisk(db: Queries, user: UserRow): Promise<string> {
  const t = translatorFor(user.locale);
  return t.list((await findAtRisk(db, user)).map((name) => t(name)));
}

/** Whether `claimAddress` would start the wait after which the second factor goes. */
export async function isFactorDisputed(db: Queries, user: UserRow): Promise<boolean> {
  return user.emailVerified && !user.ownsEmail && (await hasSecondFactor(db, user.id));
}

type Claim = {
  userId: string;
  spendLink(tx: Transaction): Promise<unknown>;
  finish?(tx: Transaction, user: UserRow): Promise<unknown>;
};

/**
 * Gives an account to whoever has opened a link that was mailed to it. Unless they are known to hold it already, they
 * get it alone: every session and way in goes. So does the second factor, or anyone could keep an address from its
 * owner for good. If the address was verified, that waits for some days, in which signing in with a code keeps it: a
 * stolen mailbox must not be enough to get round it.
 *
 * Call it before a mailed link lets anyone in. Under the account's lock, `spendLink` runs first and must throw if the
 * link has died meanwhile, and `finish` runs last.
 */
export async function claimAddress(
  auth: Auth,
  { userId, spendLink, finish }: Claim,
  http: HttpContext,
): Promise<void> {
  const isFromHolder = await isSignedInAs(userId, http);
  await auth.db.transaction(async (tx) => {
    const user = await lockAccount(tx, userId);
    await spendLink(tx);
    if (!user.ownsEmail && !isFromHolder) await evict(auth, tx, user);
    const claimed = { emailVerified: true, ownsEmail: true };
    await updateUser(tx, userId, claimed);
    await finish?.(tx, { ...user, ...claimed });
  });
}

async function evict(auth: Auth, tx: Transaction, user: UserRow): Promise<void> {
  const removed = await listAtRisk(tx, user);
  for (const remove of [deletePassword, deletePasskeys, deleteLinks, deleteTicketsOf, forgetPlacesOf])
    await remove(tx, user.id);
  if (await isFactorDisputed(tx, user)) await disputeFactor(auth, tx, user);
  else await deleteSecondFactor(tx, user.id);
  await updateUser(tx, user.id, { phoneNumber: null, phoneNumberVerified: null });
  await endSessions(auth, tx, user.id);
  if (!removed) return;

  const t = translatorFor(user.locale);
  const link = { url: `${auth.config.WEB_URL}/security`, label: t("Check your account") };
  const text = [
    t(
      "Your account has lost its {waysToSignIn}. Whoever added them had not shown that this address is theirs.",
      { waysToSignIn: removed },
    ),
    t("If that was you, you can add them again here, except for a phone number:"),
    link.url,
  ].join("\n\n");
  const subject = t("Other ways to sign in were removed");
  await auth.sendMail?.({ to: user.email, locale: t.locale, subject, text, link }, tx);
}

async function disputeFactor({ config, sendMail }: Auth, tx: Transaction, user: UserRow): Promise<void> {
  await letSecondFactorLapse(tx, user.id);
  const t = translatorFor(user.locale);
  const link = { url: `${config.WEB_URL}/sign-in`, label: t("Sign in") };
  const text = [
    t(
      "The second factor will be turned off in {days, plural, one {# day} other {# days}}, in case someone else signed up with your address. If it is yours, sign in with a code before then, and it stays on.",
      { days: limits.disputedFactorDays },
    ),
    link.url,
  ].join("\n\n");
  const subject = t("Sign in to keep your second factor");
  await sendMail?.({ to: user.email, locale: t.locale, subject, text, link }, tx);
}

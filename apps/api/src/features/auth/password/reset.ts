import { and, eq, gt, sql } from "drizzle-orm";
import type { Queries, Transaction } from "../../../db/database.ts";
import type { HttpContext } from "../../../http/context.ts";
import { AppError, invalidField } from "../../../platform/app-error.ts";
import { emailOf } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import type { Auth } from "../core/auth.ts";
import { lockAccount } from "../core/change-account.ts";
import { forgetPlacesOf } from "../core/known-places.ts";
import { findUserBy, updateUser } from "../core/repository.ts";
import { defineTickets, NoData } from "../core/tickets.ts";
import { deletePasskeys } from "../passkeys/repository.ts";
import { deleteLinks } from "../providers/repository.ts";
import { verifications } from "../tables.ts";
import { hashPassword } from "./hashes.ts";
import { replacePassword } from "./replace-password.ts";

const resetLinks = defineTickets("reset-password", 3600, NoData);

const staleLink = (): AppError => invalidField("token", "That link no longer works. Ask for a new one.");

export async function requestReset(auth: Auth, email: string): Promise<void> {
  const { config, db, sendMail } = auth;
  if (!sendMail) throw new AppError("NOT_FOUND", "This server sends no mail, so it cannot reset passwords.");
  await auth.limitRecipient(email);
  const found = await findUserBy(db, "email", email);
  if (!found || !emailOf(found)) return;

  await db.transaction(async (tx) => {
    // The address may just have changed.
    if ((await lockAccount(tx, found.id)).email !== email) return;
    const url = `${config.WEB_URL}/reset-password?token=${await resetLinks.issue(tx, { userId: found.id })}`;
    const text = [
      "Choose a new password here, within an hour:",
      url,
      "If you did not ask for this, you need not do anything.",
    ].join("\n\n");
    await sendMail(
      { to: email, subject: "Reset your password", text, link: { url, label: "Choose a password" } },
      tx,
    );
  });
}

async function findUserId(db: Queries, token: string): Promise<string | undefined> {
  const ticket = await resetLinks.find(db, token);
  if (ticket) return ticket.userId ?? undefined;
  // As the first release stored its links.
  const [older] = await db
    .select({ userId: verifications.value })
    .from(verifications)
    .where(
      and(eq(verifications.identifier, `reset-password:${token}`), gt(verifications.expiresAt, sql`now()`)),
    );
  return older?.userId;
}

/** The second factor stays, so that a mailbox alone is not enough to get in. */
export async function resetPassword(
  auth: Auth,
  token: string,
  password: string,
  http: HttpContext,
): Promise<void> {
  const { db, places } = auth;
  const userId = await findUserId(db, token);
  if (!userId) throw staleLink();
  const [hash, isFromHolder] = await Promise.all([
    hashPassword(auth, password),
    places.isFromHolder(userId, http),
  ]);

  await db.transaction(async (tx) => {
    const user = await lockAccount(tx, userId);
    if (!(await findUserId(tx, token))) throw staleLink();
    await replacePassword(auth, tx, userId, hash);
    if (!user.ownsEmail && !isFromHolder) await removeOtherWaysIn(auth, tx, user);
    await updateUser(tx, userId, { emailVerified: true, ownsEmail: true });
    // So that they can sign in, even while strangers are guessing.
    await places.remember(tx, userId, http);
  });
}

/** Someone else may have made this account with the mailbox's address, and must not stay in it beside its owner. */
async function removeOtherWaysIn({ config, sendMail }: Auth, tx: Transaction, user: UserRow): Promise<void> {
  const removed = [
    (await deletePasskeys(tx, user.id)) > 0 && "passkeys",
    (await deleteLinks(tx, user.id)) > 0 && "linked providers",
    user.phoneNumber && "phone number",
  ].filter((name) => typeof name === "string");
  await updateUser(tx, user.id, { phoneNumber: null, phoneNumberVerified: null });
  await forgetPlacesOf(tx, user.id);
  if (removed.length === 0) return;

  const link = { url: `${config.WEB_URL}/security`, label: "Check your account" };
  const text = [
    `Resetting your password also removed your account's ${new Intl.ListFormat("en").format(removed)}.`,
    "They were added by someone who had not shown that this address is theirs. If that was you, add passkeys and providers again here:",
    link.url,
  ].join("\n\n");
  await sendMail?.({ to: user.email, subject: "Other ways to sign in were removed", text, link }, tx);
}

import { limits, type PasswordResetPreview } from "@repo/models";
import { and, eq, gt, sql } from "drizzle-orm";
import { AppError, type HttpContext, msg, type Queries, type Transaction, translatorFor } from "#kit";
import { emailOf, findUserBy, lockAccount } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import type { Auth } from "../core/auth.ts";
import { claimAddress, findAtRisk, isFactorDisputed, listAtRisk } from "../core/claim-address.ts";
import { isSignedInAs } from "../core/known-places.ts";
import { staleLink } from "../core/refusals.ts";
import { defineTickets, NoData } from "../core/tickets.ts";
import { verifications } from "../tables.ts";
import { hashPassword } from "./hashes.ts";
import { replacePassword } from "./replace-password.ts";

const resetLinks = defineTickets("reset-password", 3600, NoData);

/** A stranger can use up an address's mails, but each of them gave its owner a link. */
function pointToMailbox(error: unknown): never {
  if (!(error instanceof AppError)) throw error;
  const wayOut = msg("If this address has an account, links were mailed to it just now. Open the latest.");
  throw new AppError(error.code, (t) => `${t(error.phrase)} ${t(wayOut)}`, error.details);
}

export async function requestReset(auth: Auth, email: string): Promise<void> {
  const { config, db, sendMail } = auth;
  if (!sendMail) throw new AppError("NOT_FOUND", "This server sends no mail, so it cannot reset passwords.");
  await auth.limitRecipient(email).catch(pointToMailbox);
  const found = await findUserBy(db, "email", email);
  if (!found || !emailOf(found)) return;

  await db.transaction(async (tx) => {
    // The address may just have changed.
    if ((await lockAccount(tx, found.id)).email !== email) return;
    const url = `${config.WEB_URL}/reset-password?token=${await resetLinks.issue(tx, { userId: found.id })}`;
    const atRisk = await listAtRisk(tx, found);
    const t = translatorFor(found.locale);
    const warning = t("To keep your {waysToSignIn}, sign in first, and open the link in that browser.", {
      waysToSignIn: atRisk,
    });
    const text = [
      t("Choose a new password here, within an hour:"),
      url,
      ...(atRisk ? [warning] : []),
      t("If you did not ask for this, you need not do anything."),
    ].join("\n\n");
    const link = { url, label: t("Choose a password") };
    await sendMail({ to: email, locale: t.locale, subject: t("Reset your password"), text, link }, tx);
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

export async function previewReset(
  { db }: Auth,
  token: string,
  http: HttpContext,
): Promise<PasswordResetPreview> {
  const userId = await findUserId(db, token);
  const user = userId && (await findUserBy(db, "id", userId));
  if (!user) throw staleLink();
  const t = translatorFor(http.var.locale());
  if (await isSignedInAs(user.id, http)) return { email: user.email, removes: [] };
  const removes = (await findAtRisk(db, user)).map((name) => t(name));
  if (!(await isFactorDisputed(db, user))) return { email: user.email, removes };
  return { email: user.email, removes, secondFactorLapsesInDays: limits.disputedFactorDays };
}

export async function resetPassword(
  auth: Auth,
  token: string,
  password: string,
  http: HttpContext,
): Promise<void> {
  const userId = await findUserId(auth.db, token);
  if (!userId) throw staleLink();
  const hash = await hashPassword(auth, password);

  const spendLink = async (tx: Transaction): Promise<void> => {
    // The new password deletes it, with every other link.
    if (!(await findUserId(tx, token))) throw staleLink();
  };
  const finish = async (tx: Transaction, user: UserRow): Promise<void> => {
    await replacePassword(auth, tx, user, hash);
    // So that they can sign in, even while strangers are guessing.
    await auth.places.remember(tx, userId, http);
  };
  await claimAddress(auth, { userId, spendLink, finish }, http);
}

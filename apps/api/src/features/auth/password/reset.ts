import { and, eq, gt, sql } from "drizzle-orm";
import { AppError, type HttpContext, type Queries, type Transaction } from "#kit";
import { emailOf, findUserBy, lockAccount } from "../../users/service.ts";
import type { Auth } from "../core/auth.ts";
import { claimAddress, listAtRisk } from "../core/claim-address.ts";
import { staleLink } from "../core/refusals.ts";
import { defineTickets, NoData } from "../core/tickets.ts";
import { verifications } from "../tables.ts";
import { hashPassword } from "./hashes.ts";
import { replacePassword } from "./replace-password.ts";

const resetLinks = defineTickets("reset-password", 3600, NoData);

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
    const atRisk = await listAtRisk(tx, found);
    const warning = `To keep your ${atRisk}, sign in with one first, and open the link in that browser.`;
    const text = [
      "Choose a new password here, within an hour:",
      url,
      ...(atRisk ? [warning] : []),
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
  const finish = async (tx: Transaction): Promise<void> => {
    await replacePassword(auth, tx, userId, hash);
    // So that they can sign in, even while strangers are guessing.
    await auth.places.remember(tx, userId, http);
  };
  await claimAddress(auth, { userId, spendLink, finish }, http);
}

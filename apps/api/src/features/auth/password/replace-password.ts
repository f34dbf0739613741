import type { Transaction } from "#kit";
import type { Auth } from "../core/auth.ts";
import { deleteTicketsOf } from "../core/tickets.ts";
import { verificationLinks } from "../email/verification.ts";
import { endSessions } from "../sessions/end-sessions.ts";
import { storePasswordHash } from "./repository.ts";

/** Whoever knew the old one loses what they got with it: sessions, links and sign-ins that are under way. */
export async function replacePassword(
  auth: Auth,
  tx: Transaction,
  userId: string,
  hash: string,
  keptSessionId?: string,
): Promise<void> {
  await storePasswordHash(tx, userId, hash);
  await deleteTicketsOf(tx, userId, verificationLinks.isOfKind);
  await endSessions(auth, tx, userId, { except: keptSessionId });
}

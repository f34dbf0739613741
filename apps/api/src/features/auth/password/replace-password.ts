import type { Transaction } from "#kit";
import type { UserRow } from "../../users/tables.ts";
import type { Auth } from "../core/auth.ts";
import { deleteTicketsOf } from "../core/tickets.ts";
import { mailNewPassword } from "../core/ways-in.ts";
import { verificationLinks } from "../email/verification.ts";
import { endSessions } from "../sessions/end-sessions.ts";
import { storePasswordHash } from "./repository.ts";

/** Whoever knew the old one loses what they got with it: sessions, links and sign-ins that are under way. */
export async function replacePassword(
  auth: Auth,
  tx: Transaction,
  user: UserRow,
  hash: string,
  keptSessionId?: string,
): Promise<void> {
  await storePasswordHash(tx, user.id, hash);
  await deleteTicketsOf(tx, user.id, verificationLinks.isOfKind);
  await endSessions(auth, tx, user.id, { except: keptSessionId });
  await mailNewPassword(auth, tx, user);
}

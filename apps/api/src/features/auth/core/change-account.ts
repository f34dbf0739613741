import { limits } from "@repo/models";
import { invalidField, type RouteContext, type Transaction } from "#kit";
import type { Session } from "../../../core/session.ts";
import { lockAccount } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import { checkOwnPassword } from "../password/hashes.ts";
import { findPasswordHash } from "../password/repository.ts";
import { findLiveSessions } from "../sessions/repository.ts";
import type { Auth } from "./auth.ts";
import { refuseJwt, sessionEnded } from "./refusals.ts";

/** Runs `work` under the account's lock, unless the session has ended meanwhile: a reset must not be followed by its change. */
export function changeAccount<Result>(
  { db }: Auth,
  session: Session,
  work: (tx: Transaction, user: UserRow) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    const user = await lockAccount(tx, session.userId);
    if ((await findLiveSessions(tx, [session.id])).length === 0) throw sessionEnded();
    return work(tx, user);
  });
}

/**
 * A session may have been stolen or left open, so it is not enough to change the ways in. This wants the password
 * or, from an account with none, a session that is new. With `orNewSession`, any account may show the latter.
 */
export async function confirmIdentity(
  auth: Auth,
  context: RouteContext,
  password: string | undefined,
  { orNewSession = false } = {},
): Promise<void> {
  const { session, userId } = context;
  // A JWT is handed to other services.
  refuseJwt(session);
  const hash = await findPasswordHash(auth.db, userId);
  if (hash && password) return checkOwnPassword(auth, context, { password, hash, field: "password" });

  const [stored] = await findLiveSessions(auth.db, [session.id]);
  if (!stored) throw sessionEnded();
  const isNew = Date.now() - stored.createdAt.getTime() < limits.newSessionSeconds * 1000;
  if (isNew && (orNewSession || !hash)) return;
  throw hash
    ? invalidField("password", "Enter your password")
    : invalidField("session", "Sign in again first, to show that it is you.", "FORBIDDEN");
}

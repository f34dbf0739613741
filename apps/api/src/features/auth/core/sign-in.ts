import type { SignedIn } from "@repo/models";
import { AppError, type HttpContext, type Transaction } from "#kit";
import { noteUser } from "../../../core/activity.ts";
import { lockAccount } from "../../users/service.ts";
import { askToVerify, mustVerifyEmail } from "../email/verification.ts";
import { askForSecondFactor } from "../second-factor/challenges.ts";
import { hasSecondFactor } from "../second-factor/repository.ts";
import { setSessionCookie } from "../sessions/cookie.ts";
import { insertSession } from "../sessions/repository.ts";
import type { Auth } from "./auth.ts";

/** What a method has established. */
type Proof = {
  userId: string;
  /** Only where the method is two factors by itself, or is the second one. */
  hasTwoFactors?: true;
  /** Throws unless the proof still holds. It runs last, under the account's lock, and a throw undoes the sign-in. */
  confirm?(tx: Transaction): Promise<unknown>;
};

/**
 * The one way to a session. Every method ends here, so none can forget a block, the second factor or an unverified address.
 * One that goes by a mailed link calls `claimAddress` first: docs/auth.md has an example.
 */
export async function signIn(auth: Auth, proof: Proof, http: HttpContext): Promise<SignedIn> {
  const { config, db, places, users } = auth;

  // A refusal is returned, not thrown, so that its challenge or its mail is stored.
  async function admit(tx: Transaction): Promise<string | AppError> {
    const user = await lockAccount(tx, proof.userId);
    if (user.blockedAt)
      return new AppError("FORBIDDEN", "This account is blocked. Ask those who run the site why.");
    if (!proof.hasTwoFactors && (await hasSecondFactor(tx, user.id))) return askForSecondFactor(tx, user.id);

    await places.remember(tx, user.id, http);
    if (mustVerifyEmail(config, user)) return askToVerify(auth, tx, user);
    return insertSession(tx, user.id, http.req.header("user-agent"));
  }

  const outcome = await db.transaction(async (tx) => {
    const admitted = await admit(tx);
    await proof.confirm?.(tx);
    return admitted;
  });
  if (outcome instanceof AppError) throw outcome;
  noteUser(proof.userId);
  setSessionCookie(auth, http, outcome);
  return { token: outcome, user: await users.readCurrent(proof.userId) };
}

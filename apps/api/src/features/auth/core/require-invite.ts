import { roleName, roleTo } from "@repo/models";
import { eq, like, or, sql } from "drizzle-orm";
import { AppError, msg, type Platform, type Transaction } from "#kit";
import { hashToken } from "../../../platform/access/tokens.ts";
import { findSignUpInvite } from "../../teams/service.ts";
import { placeholderEmailDomain } from "../../users/service.ts";
import { users } from "../../users/tables.ts";
import { firstAccountToken } from "./first-account.ts";

const unusable = (): AppError =>
  new AppError("FORBIDDEN", "This invite has been used, has expired or was revoked. Ask for a new link.");

/** Throws unless `SIGN_UP` admits the holder of this token. Resolves to what uses it up, once the account exists. */
export async function requireInvite(
  platform: Platform,
  tx: Transaction,
  token: string | undefined,
): Promise<((userId: string) => Promise<void>) | undefined> {
  const { config } = platform;
  if (config.SIGN_UP === "open") return undefined;
  if (!token)
    throw new AppError(
      "FORBIDDEN",
      msg("A new account needs an invite. Ask a team's {role} for a link.", {
        role: (t) => t(roleName(roleTo.manage)),
      }),
    );

  if (hashToken(token) === hashToken(firstAccountToken(config))) {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('first account'))`);
    // An account that cannot sign in yet does not count, or a mistyped address would end it all.
    const canSignIn = config.REQUIRE_VERIFIED_EMAIL
      ? or(eq(users.emailVerified, true), like(users.email, `%${placeholderEmailDomain}`))
      : undefined;
    if ((await tx.$count(users, canSignIn)) > 0) {
      throw new AppError("FORBIDDEN", "The first account has been made. Ask its owner for an invite.");
    }
    return undefined;
  }

  const join = await findSignUpInvite(platform, tx, token);
  if (!join) throw unusable();
  return async (userId) => {
    if (!(await join(userId))) throw unusable();
  };
}

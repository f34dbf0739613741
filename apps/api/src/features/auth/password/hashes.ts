import pLimit from "p-limit";
import { invalidField, type RouteContext } from "#kit";
import type { Auth } from "../core/auth.ts";

// Hashing uses Node's four threads for the whole process, and a new database connection or a file needs one too.
const inTurn = pLimit(3);

export async function hashPassword({ betterAuth }: Auth, password: string): Promise<string> {
  return inTurn((await betterAuth.$context).password.hash, password);
}

/** Takes as long with no hash, or the time to answer would tell which addresses have an account. */
export async function isPassword(auth: Auth, password: string, hash: string | undefined): Promise<boolean> {
  if (hash) return inTurn((await auth.betterAuth.$context).password.verify, { password, hash });
  await hashPassword(auth, password);
  return false;
}

/** For someone who is signed in. A wrong one is refused at `field`. */
export function checkOwnPassword(
  auth: Auth,
  { http, session }: RouteContext,
  { password, hash, field }: { password: string; hash: string; field: string },
): Promise<void> {
  return auth.limitPasswordGuesses({ account: session.userId, knownAs: session.id, http }, async () => {
    if (!(await isPassword(auth, password, hash))) throw invalidField(field, "That is not your password");
  });
}

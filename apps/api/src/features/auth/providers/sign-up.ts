import { randomInt } from "node:crypto";
import { limits } from "@repo/models";
import { AppError, msg, type Queries, translatorFor } from "#kit";
import type { Auth } from "../core/auth.ts";
import { createAccount } from "../core/create-account.ts";
import type { Person } from "./person.ts";
import { named } from "./provider.ts";
import { insertLink } from "./repository.ts";

const digits = 6;

/** Their own first, as far as a username can spell it, and then with ever more digits after it. */
function suggestUsernames({ username, name }: Person): string[] {
  const spelled = (username ?? name ?? "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\s+/g, "_")
    .replace(/[^a-z0-9_.-]/g, "")
    .slice(0, limits.username - digits);
  const isUsable = spelled.length >= limits.minUsername && /[a-z0-9]/.test(spelled);
  const numbered = [2, 4, digits, digits, digits].map(
    (length) => (isUsable ? spelled : "user") + randomInt(10 ** length),
  );
  return isUsable ? [spelled, ...numbered] : numbered;
}

/**
 * Makes an account for someone new. One that has their address already is never joined to them: either side may have
 * only claimed that address. Its owner links the provider from inside.
 */
export async function signUp(
  auth: Auth,
  person: Person & { inviteToken?: string },
  locale?: string,
): Promise<string> {
  const t = translatorFor(locale);
  const { link, email, isEmailVerified, name = t("New user"), inviteToken } = person;
  const provider = named(person.providerName);
  if (!email && auth.config.REQUIRE_VERIFIED_EMAIL) {
    throw new AppError(
      "FORBIDDEN",
      msg("{provider} gave no email address, and an account here needs one. Use another way.", { provider }),
    );
  }
  const profile = { name, email, emailVerified: isEmailVerified, ownsEmail: isEmailVerified, inviteToken };

  async function addLink(tx: Queries, userId: string): Promise<void> {
    if (!(await insertLink(tx, { ...link, userId })))
      throw new AppError("CONFLICT", "You have just signed up. Sign in.");
  }

  for (const username of suggestUsernames(person)) {
    try {
      return await createAccount(auth, { ...profile, username, locale }, addLink);
    } catch (error) {
      const fields = error instanceof AppError ? error.details.fields : undefined;
      if (email && fields?.email) {
        throw new AppError(
          "CONFLICT",
          msg(
            "{email} has an account already. Sign in to it the way you did before, or reset its password. Then link {provider} on the Security page.",
            { email, provider },
          ),
        );
      }
      if (!fields?.username) throw error;
    }
  }
  throw new AppError("UNAVAILABLE", "No free username was found. Try again.");
}

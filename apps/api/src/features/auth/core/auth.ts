import { rates } from "@repo/models";
import { getCookies } from "better-auth/cookies";
import type { MiddlewareHandler } from "hono";
import { limitByAddress, msg, type Platform } from "#kit";
import type { HttpEnv } from "../../../core/request-context.ts";
import type { Limit } from "../../../platform/access/rate-limits.ts";
import type { UsersService } from "../../users/service.ts";
import { listProviders } from "../providers/list.ts";
import type { Provider } from "../providers/provider.ts";
import { type BetterAuth, createBetterAuth } from "./better-auth.ts";
import { createKnownPlaces, type KnownPlaces } from "./known-places.ts";
import { createLimitGuesses, type LimitGuesses } from "./limit-guesses.ts";

/** The platform, and what the methods of signing in share. */
export type Auth = Platform & {
  users: UsersService;
  betterAuth: BetterAuth;
  /** The name and attributes that Better Auth has chosen for these addresses. */
  sessionCookie: ReturnType<typeof getCookies>["sessionToken"];
  places: KnownPlaces;
  providers: Provider[];
  limitPasswordGuesses: LimitGuesses;
  /** For each address or number that a link or a code goes to. */
  limitRecipient: Limit;
  /** Limits for each client address, as a route's middleware. */
  limited: Record<"signUps" | "passwords" | "codes" | "starts" | "notices", MiddlewareHandler<HttpEnv>[]>;
};

export function createAuth(platform: Platform, users: UsersService): Auth {
  const { config, createLimit, sendMail } = platform;
  const betterAuth = createBetterAuth(platform, users);

  return {
    ...platform,
    // Each mail about an account is either waited for or a warning.
    sendMail: sendMail && ((mail, tx) => sendMail({ ...mail, isUrgent: true }, tx)),
    users,
    betterAuth,
    sessionCookie: getCookies(betterAuth.options).sessionToken,
    places: createKnownPlaces(platform),
    providers: listProviders(config),
    limitPasswordGuesses: createLimitGuesses(
      platform,
      "passwords",
      sendMail && msg("To get in at once, reset your password."),
    ),
    limitRecipient: createLimit(msg("codes and links for one recipient"), rates.noticesPerRecipient),
    limited: {
      signUps: [limitByAddress(createLimit(msg("sign-ups"), rates.signUpsPerAddress))],
      passwords: [limitByAddress(createLimit(msg("password tries"), rates.passwordTriesPerAddress))],
      codes: [limitByAddress(createLimit(msg("code tries"), rates.codeTriesPerAddress))],
      starts: [limitByAddress(createLimit(msg("sign-ins"), rates.signInStartsPerAddress))],
      notices: [limitByAddress(createLimit(msg("codes and links"), rates.noticesPerAddress))],
    },
  };
}

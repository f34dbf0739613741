import { limits } from "@repo/models";
import { chooseLocale } from "@repo/models/language";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { APIError } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { bearer } from "better-auth/plugins/bearer";
import { jwt } from "better-auth/plugins/jwt";
import { phoneNumber } from "better-auth/plugins/phone-number";
import type { Platform } from "#kit";
import { isCrossSite } from "../../../platform/access/origins.ts";
import type { UsersService } from "../../users/service.ts";
import { findUserBy } from "../../users/service.ts";
import { users as usersTable } from "../../users/tables.ts";
import { mustVerifyEmail } from "../email/verification.ts";
import { codeText } from "../phone/code-text.ts";
import { hasSecondFactor } from "../second-factor/repository.ts";
import { sessionSeconds } from "../sessions/session-life.ts";
import { accounts, jwks, sessions, verifications } from "../tables.ts";

export type BetterAuth = ReturnType<typeof createBetterAuth>;

/**
 * Better Auth hashes passwords, signs JWTs and keeps texted codes. Its own HTTP handler is not
 * mounted: the contract's routes call it, so they validate, limit and fail like every other, and no more is exposed.
 */
// The return type is left to inference, because the plugins decide which methods it has.
export function createBetterAuth({ config, db, log, sendSms }: Platform, users: UsersService) {
  // A plugin that makes its own accounts or sessions would go round `createAccount` and `signIn`.
  async function refuseUninvited(): Promise<void> {
    if (config.SIGN_UP === "invite") throw new APIError("FORBIDDEN", { message: "Sign up with an invite." });
  }

  async function refuseUnproven({ userId }: { userId: string }): Promise<void> {
    const user = await findUserBy(db, "id", userId);
    if (user?.blockedAt || (user && mustVerifyEmail(config, user)) || (await hasSecondFactor(db, userId))) {
      throw new APIError("FORBIDDEN", { message: "This account cannot be signed in to this way." });
    }
  }

  return betterAuth({
    baseURL: config.API_URL,
    secret: config.AUTH_SECRET,
    database: drizzleAdapter(db, {
      provider: "pg",
      schema: { user: usersTable, session: sessions, account: accounts, verification: verifications, jwks },
    }),
    user: { additionalFields: { username: { type: "string", required: true } } },
    // The authenticator extends sessions, since Better Auth sees neither sockets nor JWTs.
    session: { expiresIn: sessionSeconds, disableSessionRefresh: true },
    databaseHooks: {
      user: { create: { before: refuseUninvited, after: (user) => users.announce(user.id) } },
      session: { create: { before: refuseUnproven } },
    },

    plugins: [
      bearer(),
      jwt({
        jwt: { expirationTime: "15m", definePayload: ({ session }) => ({ sid: session.id }) },
        // It would sign a JWT at every look-up of a session.
        disableSettingJwtHeader: true,
      }),
      phoneNumber({
        otpLength: limits.phoneCodeDigits,
        expiresIn: limits.phoneCodeSeconds,
        allowedAttempts: limits.phoneCodeTries,
        sendOTP: ({ phoneNumber, code }, call) =>
          sendSms?.(codeText(phoneNumber, code, chooseLocale(call?.headers?.get("accept-language")))),
      }),
    ],

    advanced: {
      database: { generateId: "uuid" },
      useSecureCookies: config.API_URL.startsWith("https:"),
      defaultCookieAttributes: isCrossSite(config)
        ? { sameSite: "none", secure: true, partitioned: true }
        : {},
      // It would believe any X-Forwarded-For.
      ipAddress: { disableIpTracking: true },
    },
    telemetry: { enabled: false },
    // Its lesser messages hold addresses, and report ordinary refusals.
    logger: {
      level: "error",
      log: (_, message, ...details) => log.warn({ err: details.find((d) => d instanceof Error) }, message),
    },
  });
}

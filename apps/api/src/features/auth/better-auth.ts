import { randomUUID } from "node:crypto";
import { limits } from "@repo/models";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { betterAuth } from "better-auth/minimal";
import { bearer } from "better-auth/plugins/bearer";
import { jwt } from "better-auth/plugins/jwt";
import { phoneNumber } from "better-auth/plugins/phone-number";
import { isCrossSite } from "../../platform/origins.ts";
import type { Platform } from "../../platform.ts";
import { placeholderEmailDomain, type UsersService } from "../users/service.ts";
import { users as usersTable } from "../users/tables.ts";
import { anyAddress } from "./any-address.ts";
import { passwordResetMail, phoneCodeText } from "./notices.ts";
import { toCanonicalNumber } from "./phone-numbers.ts";
import { sessionSeconds } from "./session-life.ts";
import { accounts, jwks, sessions, verifications } from "./tables.ts";

export type BetterAuth = ReturnType<typeof createBetterAuth>;

/**
 * Better Auth owns passwords, sessions, codes and JWTs. Its own HTTP handler is not mounted: the contract's
 * auth routes call it, so they validate, limit and fail like every other route, and no other one is exposed.
 */
// The return type is left to inference, because the plugins decide which methods it has.
export function createBetterAuth(
  { config, db, log, lifecycle, sendMail, sendSms }: Platform,
  users: UsersService,
  onPasswordReset: (userId: string) => Promise<void>,
) {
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
    databaseHooks: { user: { create: { after: (user) => users.announce(user.id) } } },

    emailAndPassword: {
      enabled: true,
      minPasswordLength: limits.minPassword,
      // The contract counts code points; Better Auth counts UTF-16 units, of which one may take two.
      maxPasswordLength: limits.password * 2,
      // Not awaited, or the time to answer would tell which addresses have an account.
      sendResetPassword: async ({ user, token }) =>
        lifecycle.inBackground(() => sendMail?.(passwordResetMail(config, user.email, token))),
      onPasswordReset: ({ user }) => onPasswordReset(user.id),
    },

    plugins: [
      anyAddress,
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
        sendOTP: ({ phoneNumber, code }) => sendSms?.(phoneCodeText(toCanonicalNumber(phoneNumber), code)),
        signUpOnVerification: {
          getTempEmail: () => randomUUID() + placeholderEmailDomain,
          // The default is the phone number, which everyone would then see.
          getTempName: () => "New user",
        },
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

import { z } from "zod";
import { defineContract } from "./define-contract.ts";
import { cleanEmailAddress, isEmailAddress } from "./email-address.ts";
import { Empty, shortEnoughToClean, Text, tooLong } from "./fields.ts";
import { limits } from "./limits.ts";
import { CurrentUser, Name, Username } from "./users.ts";

export const Email = shortEnoughToClean(limits.email)
  .overwrite(cleanEmailAddress)
  .max(limits.email, tooLong(limits.email))
  .refine(isEmailAddress, "Enter an email address, like ada@example.com");

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows follow each other. */
function toAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
    return String(before % 10);
  });
}

/** Only the digits. The API applies each country's rules, such as dropping the 0 of `+44 (0)7700 900123`. */
export const Phone = shortEnoughToClean(16)
  .overwrite((phone) => toAsciiDigits(phone.normalize("NFKC")).replace(/[\s\p{Pd}\p{Cf}()./−ー]/gu, ""))
  .regex(/^\+[1-9][0-9]{6,14}$/, "Enter a number with its country code, like +1 555 010 0123");

const Password = Text.min(1, "Enter your password").max(limits.password, tooLong(limits.password));

export const NewPassword = Text.min(
  limits.minPassword,
  `Must be at least ${limits.minPassword} characters`,
).max(limits.password, tooLong(limits.password));

const PhoneCode = z
  .string()
  .trim()
  .overwrite(toAsciiDigits)
  .regex(new RegExp(`^[0-9]{${limits.phoneCodeDigits}}$`), `Enter the ${limits.phoneCodeDigits} digits`);

export const SignedIn = z
  .object({ token: z.string().describe("Send as `Authorization: Bearer <token>`"), user: CurrentUser })
  .meta({ id: "SignedIn" });
export type SignedIn = z.infer<typeof SignedIn>;

export const AuthOptions = z
  .object({
    canUsePhone: z.boolean(),
    canResetPassword: z.boolean(),
    demoAccounts: z
      .array(z.object({ name: z.string(), email: z.string(), password: z.string() }))
      .describe("Empty outside development"),
  })
  .meta({ id: "AuthOptions" });
export type AuthOptions = z.infer<typeof AuthOptions>;

/** A JSON Web Key Set, of Ed25519 keys. */
export const PublicKeys = z
  .object({
    keys: z.array(
      z
        .object({ kid: z.string(), kty: z.string(), alg: z.string(), crv: z.string(), x: z.string() })
        .partial(),
    ),
  })
  .meta({ id: "PublicKeys" });
export type PublicKeys = z.infer<typeof PublicKeys>;

const basePath = "/api/auth";

export const authContract = defineContract({
  routes: {
    getAuthOptions: {
      method: "get",
      basePath,
      path: "/options",
      summary: "Learn which ways of signing in this server offers",
      isPublic: true,
      response: AuthOptions,
    },
    signUp: {
      method: "post",
      basePath,
      path: "/sign-up/email",
      summary: "Create an account and sign in",
      isPublic: true,
      body: z.object({ email: Email, password: NewPassword, name: Name, username: Username }),
      response: SignedIn,
      errors: ["CONFLICT", "NAME_TAKEN"],
    },
    signIn: {
      method: "post",
      basePath,
      path: "/sign-in/email",
      summary: "Sign in with email and password",
      isPublic: true,
      body: z.object({ email: Email, password: Password }),
      response: SignedIn,
      errors: ["UNAUTHORIZED"],
    },
    signOut: {
      method: "post",
      basePath,
      path: "/sign-out",
      summary: "End this session and close its sockets",
      response: Empty,
    },
    getJwt: {
      method: "get",
      basePath,
      path: "/token",
      summary: "Get a short-lived JWT, accepted while this session lives",
      response: z.object({ token: z.string() }),
    },
    getJwks: {
      method: "get",
      basePath,
      path: "/jwks",
      summary: "Get the public keys with which another service can check a JWT",
      isPublic: true,
      response: PublicKeys,
    },
    changePassword: {
      method: "post",
      basePath,
      path: "/change-password",
      summary: "Change my password and end my other sessions",
      body: z.object({ currentPassword: Password, newPassword: NewPassword }),
      response: Empty,
    },
    requestPasswordReset: {
      method: "post",
      basePath,
      path: "/request-password-reset",
      summary: "Mail a link to the web app's /reset-password?token=, if the address has an account",
      isPublic: true,
      body: z.object({ email: Email }),
      response: Empty,
      errors: ["NOT_FOUND"],
    },
    resetPassword: {
      method: "post",
      basePath,
      path: "/reset-password",
      summary: "Set a password with a mailed token, and end every session",
      isPublic: true,
      body: z.object({ token: Text.min(1).max(200), newPassword: NewPassword }),
      response: Empty,
    },
    sendPhoneCode: {
      method: "post",
      basePath,
      path: "/phone-number/send-otp",
      summary: "Text a one-time code to a phone",
      isPublic: true,
      body: z.object({ phoneNumber: Phone }),
      response: Empty,
      errors: ["NOT_FOUND"],
    },
    signInWithPhone: {
      method: "post",
      basePath,
      path: "/phone-number/verify",
      summary: "Sign in with a texted code; a new number gets an account with a made-up name",
      isPublic: true,
      body: z.object({ phoneNumber: Phone, code: PhoneCode }),
      response: SignedIn.extend({ isNewUser: z.boolean() }),
      errors: ["NOT_FOUND"],
    },
  },
});

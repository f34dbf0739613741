import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Empty } from "../fields.ts";
import { Name, Username } from "../users.ts";
import { basePath, Email, inviteToken, NewPassword, SignedIn, Token, TypedPassword } from "./fields.ts";

export const PasswordResetPreview = z
  .object({
    email: z.string(),
    removes: z
      .array(z.string())
      .describe(
        "What the account would lose, in words, such as `passkeys`. Nothing for a caller who is signed in to it.",
      ),
    secondFactorLapsesInDays: z
      .int()
      .optional()
      .describe(
        "The second factor would be turned off so long after the reset, unless a sign-in uses it first.",
      ),
  })
  .meta({ id: "PasswordResetPreview" });
export type PasswordResetPreview = z.infer<typeof PasswordResetPreview>;

export const authPasswordContract = defineContract({
  routes: {
    signUp: {
      method: "post",
      basePath,
      path: "/sign-up/email",
      summary: "Create an account and sign in",
      isPublic: true,
      body: z.object({ email: Email, password: NewPassword, name: Name, username: Username, inviteToken }),
      response: SignedIn,
      errors: ["CONFLICT", "NAME_TAKEN", "FORBIDDEN", "EMAIL_NOT_VERIFIED"],
    },
    signIn: {
      method: "post",
      basePath,
      path: "/sign-in/email",
      summary: "Sign in with email and password",
      isPublic: true,
      body: z.object({ email: Email, password: TypedPassword }),
      response: SignedIn,
      errors: ["UNAUTHORIZED", "FORBIDDEN", "TWO_FACTOR_REQUIRED", "EMAIL_NOT_VERIFIED"],
    },
    changePassword: {
      method: "post",
      basePath,
      path: "/change-password",
      summary: "Change my password and end my other sessions",
      body: z.object({ currentPassword: TypedPassword, newPassword: NewPassword }),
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
    previewPasswordReset: {
      method: "post",
      basePath,
      path: "/reset-password/preview",
      summary: "See whether a mailed token still works and what a reset would remove, without using it",
      isPublic: true,
      body: z.object({ token: Token }),
      response: PasswordResetPreview,
    },
    resetPassword: {
      method: "post",
      basePath,
      path: "/reset-password",
      summary: "Set a password with a mailed token, and end every session",
      isPublic: true,
      body: z.object({ token: Token, newPassword: NewPassword }),
      response: Empty,
    },
  },
});

import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { basePath } from "./fields.ts";
import { AuthPasskey } from "./passkeys.ts";
import { AuthProvider } from "./providers.ts";

// The defaults are what holds for a server of the first release, which lacks these fields.
export const AuthOptions = z
  .object({
    canUsePhone: z.boolean(),
    canResetPassword: z.boolean(),
    canVerifyEmail: z.boolean().default(false),
    canUsePasskeys: z.boolean().default(false),
    needsInvite: z.boolean().default(false).describe("Whether a new account needs an `inviteToken`"),
    providers: z.array(AuthProvider).default([]),
    demoAccounts: z
      .array(z.object({ name: z.string(), email: z.string(), password: z.string() }))
      .describe("Empty outside development"),
  })
  .meta({ id: "AuthOptions" });
export type AuthOptions = z.infer<typeof AuthOptions>;

export const AuthMethods = z
  .object({
    hasPassword: z.boolean(),
    providers: z
      .array(AuthProvider.extend({ label: z.string().nullable().describe("The address or name there") }))
      .describe("Of those that the server offers, the ones that are linked"),
    passkeys: z.array(AuthPasskey),
    hasSecondFactor: z.boolean(),
    backupCodesLeft: z.int(),
    pendingEmail: z
      .string()
      .nullable()
      .default(null)
      .describe("The address that becomes mine once its link is opened"),
  })
  .meta({ id: "AuthMethods" });
export type AuthMethods = z.infer<typeof AuthMethods>;

export const authOverviewContract = defineContract({
  routes: {
    getAuthOptions: {
      method: "get",
      basePath,
      path: "/options",
      summary: "Learn which ways of signing in this server offers",
      isPublic: true,
      response: AuthOptions,
    },
    getAuthMethods: {
      method: "get",
      basePath,
      path: "/methods",
      summary: "Learn which ways of signing in my account has",
      response: AuthMethods,
    },
  },
});

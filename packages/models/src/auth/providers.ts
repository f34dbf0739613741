import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Empty, Text } from "../fields.ts";
import { msg } from "../language/index.ts";
import { basePath, inviteToken, SignedInOrUp, Token, withPasswordUnlessNew } from "./fields.ts";

export const AuthProvider = z
  .object({ id: z.string().describe("Such as `github`, `google` or `oidc`"), name: z.string() })
  .meta({ id: "AuthProvider" });
export type AuthProvider = z.infer<typeof AuthProvider>;

const provider = Text.min(1).max(60).describe("The `id` of one of the options' `providers`");

// Anywhere else could be a stranger's page, which would then get the answer for someone they had sent off.
const returnTo = Text.max(200)
  .regex(
    /^http:\/\/(127\.0\.0\.1|\[::1\]|localhost):[0-9]{1,5}(\/[A-Za-z0-9_./-]*)?$/,
    msg("Must be an address on this machine, like http://127.0.0.1:8400/done"),
  )
  .optional()
  .describe(
    "Where a program waits for the answer. By default the web app's /from-provider gets it, after a `#`.",
  );

const Started = z
  .object({
    url: z.string().describe("Open this in a browser"),
    secret: z.string().describe("Keep this until the answer comes"),
  })
  .meta({ id: "AuthProviderVisit" });

const Returned = z.object({
  secret: Token,
  answer: Text.max(8000).describe("What the browser came back with, after the `?` or `#`"),
});

export const authProvidersContract = defineContract({
  routes: {
    startProviderSignIn: {
      method: "post",
      basePath,
      path: "/sign-in/provider/start",
      summary: "Get the address at which to sign in with a provider",
      isPublic: true,
      body: z.object({ provider, returnTo, inviteToken }),
      response: Started,
      errors: ["NOT_FOUND"],
    },
    signInWithProvider: {
      method: "post",
      basePath,
      path: "/sign-in/provider",
      summary: "Sign in with a provider's answer; someone new gets an account with a free username",
      isPublic: true,
      body: Returned,
      response: SignedInOrUp,
      errors: [
        "BAD_REQUEST",
        "UNAUTHORIZED",
        "FORBIDDEN",
        "CONFLICT",
        "TWO_FACTOR_REQUIRED",
        "EMAIL_NOT_VERIFIED",
      ],
    },
    startLinkingProvider: {
      method: "post",
      basePath,
      path: "/provider-links/start",
      summary: "Get the address at which to choose an account of a provider, as another way in to mine",
      body: z.object({ provider, returnTo, ...withPasswordUnlessNew }),
      response: Started,
      errors: ["NOT_FOUND", "FORBIDDEN"],
    },
    linkProvider: {
      method: "post",
      basePath,
      path: "/provider-links",
      summary: "Link the account that the provider's answer names",
      body: Returned,
      response: Empty,
      errors: ["BAD_REQUEST", "FORBIDDEN", "CONFLICT"],
    },
    unlinkProvider: {
      method: "post",
      basePath,
      path: "/provider-links/:provider/remove",
      summary: "Unlink a provider, unless it is my last way in",
      params: z.object({ provider }),
      body: z.object(withPasswordUnlessNew),
      response: Empty,
      errors: ["NOT_FOUND", "CONFLICT", "FORBIDDEN"],
    },
  },
});

import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Empty, Id, Time } from "../fields.ts";
import { PageQuery, pageOf } from "../page.ts";
import { basePath } from "./fields.ts";

export const AuthSession = z
  .object({
    id: Id,
    isCurrent: z.boolean(),
    device: z.string().nullable().describe("Such as `Firefox on macOS`, by the device's own word"),
    createdAt: Time,
    lastUsedAt: Time.describe("To within a few minutes"),
  })
  .meta({ id: "AuthSession" });
export type AuthSession = z.infer<typeof AuthSession>;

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

export const authSessionsContract = defineContract({
  routes: {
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
    listAuthSessions: {
      method: "get",
      basePath,
      path: "/sessions",
      summary: "List my sessions, the newest first",
      query: PageQuery,
      response: pageOf(AuthSession).meta({ id: "AuthSessionPage" }),
    },
    endAuthSession: {
      method: "delete",
      basePath,
      path: "/sessions/:id",
      summary: "End one of my sessions and close its sockets",
      params: ById,
      response: Empty,
      errors: ["NOT_FOUND"],
    },
    endOtherAuthSessions: {
      method: "post",
      basePath,
      path: "/sign-out-others",
      summary: "End all my sessions but this one, and close their sockets",
      response: Empty,
    },
  },
});

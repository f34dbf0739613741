import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Empty, Id, line, Time } from "../fields.ts";
import { msg } from "../language/index.ts";
import { limits } from "../limits.ts";
import { basePath, SignedIn, withPasswordUnlessNew } from "./fields.ts";

export const AuthPasskey = z
  .object({ id: Id, name: z.string(), createdAt: Time, lastUsedAt: Time.nullable() })
  .meta({ id: "AuthPasskey" });
export type AuthPasskey = z.infer<typeof AuthPasskey>;

// WebAuthn defines the JSON below. These are the parts of it that the API writes and reads.

const RequestOptions = z.object({
  challenge: z.string(),
  rpId: z.string().optional(),
  timeout: z.int().optional(),
  userVerification: z.literal("required"),
});

const type = z.literal("public-key");

const CreationOptions = z.object({
  challenge: z.string(),
  rp: z.object({ id: z.string().optional(), name: z.string() }),
  user: z.object({ id: z.string(), name: z.string(), displayName: z.string() }),
  pubKeyCredParams: z.array(z.object({ type, alg: z.int() })),
  timeout: z.int().optional(),
  excludeCredentials: z.array(z.object({ type, id: z.string() })),
  authenticatorSelection: z.object({
    residentKey: z.literal("required"),
    userVerification: z.literal("required"),
  }),
});

const Bytes = z.string().regex(/^[A-Za-z0-9_-]+$/, msg("Must be base64url"));
const CredentialId = Bytes.max(1400);

const Signed = z.object({
  id: CredentialId,
  response: z.object({ clientDataJSON: Bytes, authenticatorData: Bytes, signature: Bytes }),
});

const Created = z.object({
  id: CredentialId,
  response: z.object({ clientDataJSON: Bytes, attestationObject: Bytes }),
});

export const authPasskeysContract = defineContract({
  routes: {
    startPasskeySignIn: {
      method: "post",
      basePath,
      path: "/sign-in/passkey/start",
      summary: "Get a challenge for any passkey to sign",
      isPublic: true,
      response: z.object({ options: RequestOptions }),
    },
    signInWithPasskey: {
      method: "post",
      basePath,
      path: "/sign-in/passkey",
      summary: "Sign in with a signed challenge; no second factor is asked for",
      isPublic: true,
      body: z.object({ credential: Signed }),
      response: SignedIn,
      errors: ["UNAUTHORIZED", "FORBIDDEN", "EMAIL_NOT_VERIFIED"],
    },
    startAddingPasskey: {
      method: "post",
      basePath,
      path: "/passkeys/start",
      summary: "Get the options with which a device makes a passkey for me",
      body: z.object(withPasswordUnlessNew),
      response: z.object({ options: CreationOptions }),
      errors: ["CONFLICT", "FORBIDDEN"],
    },
    addPasskey: {
      method: "post",
      basePath,
      path: "/passkeys",
      summary: "Store the passkey that the device made",
      body: z.object({
        credential: Created,
        name: line(limits.name).optional().describe("By default, the device's"),
      }),
      response: AuthPasskey,
      errors: ["CONFLICT"],
    },
    removePasskey: {
      method: "post",
      basePath,
      path: "/passkeys/:id/remove",
      summary: "Remove a passkey, unless it is my last way in",
      params: ById,
      body: z.object(withPasswordUnlessNew),
      response: Empty,
      errors: ["NOT_FOUND", "CONFLICT", "FORBIDDEN"],
    },
  },
});

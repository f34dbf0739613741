import { createHmac, randomBytes } from "node:crypto";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import type { Config } from "#kit";
import type { MessageRow } from "../tables.ts";

// By the Standard Webhooks specification: https://www.standardwebhooks.com

const prefix = "whsec_";

export const newSecret = (): string => prefix + randomBytes(32).toString("base64");

// Signing needs the secret itself, so it is stored encrypted and not as a hash.
const keyOf = ({ AUTH_SECRET }: Config): string => `webhooks:${AUTH_SECRET}`;

export const sealSecret = (config: Config, data: string): Promise<string> =>
  symmetricEncrypt({ key: keyOf(config), data });

/** There is none if it was sealed under another AUTH_SECRET. */
export const openSecret = (config: Config, data: string): Promise<string | undefined> =>
  symmetricDecrypt({ key: keyOf(config), data }).catch(() => undefined);

export function signedHeaders(secret: string, { id, body }: MessageRow): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(prefix.length), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return {
    "content-type": "application/json",
    "user-agent": "Webhooks",
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": `v1,${signature}`,
  };
}

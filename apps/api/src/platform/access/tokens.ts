import { createHash, randomBytes } from "node:crypto";

/** A secret that is too random to guess, and safe in a URL. */
export const randomToken = (): string => randomBytes(32).toString("base64url");

/** What to store in place of such a secret. Since it cannot be guessed, a quick hash with no salt is enough. */
export const hashToken = (token: string): string => createHash("sha256").update(token).digest("base64url");

import type { AuthProvider } from "@repo/models";
import type { Phrase } from "#kit";

/** One trip to a provider and back. Each value is made for it, and must be the same both ways. */
export type Visit = { redirectUri: string; state: string; nonce: string; codeVerifier: string };

/** A person, as a provider tells of them. Only `subject` is sure to be there, and the rest is checked before use. */
export type Identity = {
  subject: string;
  email?: unknown;
  isEmailVerified: boolean;
  name?: unknown;
  username?: unknown;
};

export type Provider = AuthProvider & {
  /** What its links are stored under. Its ids for people mean nothing under any other. */
  linkedAs: string;
  /** Where to send the browser. */
  createUrl(visit: Visit): Promise<URL>;
  /** Trades the answer that the browser brought back for who it is. */
  identify(visit: Visit, answer: URLSearchParams): Promise<Identity>;
};

/** A provider's name as a message's value. A brand has no translation, but "Single sign-on" has. */
export const named =
  (name: string): Phrase =>
  (t) =>
    t(name);

/** For each of those two calls. */
export const providerSeconds = 10;

import { AppError } from "./app-error.ts";
import type { HttpContext } from "./request-context.ts";

export type Session = {
  id: string;
  /** An API key is its own session and its own user: both ids are the key's. */
  userId: string;
  /** What Better Auth knows the session by, as a bearer token. It is a hash, with which nobody can sign in. */
  token: string;
  credential: "cookie" | "token" | "jwt" | "api-key";
};

export type Credentials = { token: string } | { cookie: string };

/** What the HTTP and socket servers need from the auth feature. */
export type Authenticator = {
  /**
   * Throws `UNAUTHORIZED` unless the credentials belong to a live session, and counts as a use of it. Given
   * the request, it also renews a cookie that is getting old, and notes where the session is used.
   */
  authenticate(credentials: Credentials, http?: HttpContext): Promise<Session>;
  /** Counts as a use of each of these sessions that has not ended. */
  extendSessions(ids: string[]): Promise<void>;
  findEndedSessionIds(ids: string[]): Promise<Set<string>>;
};

export const notForApiKeys = (): AppError =>
  new AppError("FORBIDDEN", "An API key cannot do this. It needs a person who is signed in.");

export function readBearerToken(authorization: string | undefined): string | undefined {
  return authorization?.match(/^Bearer +(.+)$/i)?.[1];
}

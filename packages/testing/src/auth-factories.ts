import { randomUUID } from "node:crypto";
import { AuthMethods, AuthOptions, AuthSession } from "@repo/models";

/** By default, those of a server that offers only passwords. */
export function buildAuthOptions(overrides: Partial<AuthOptions> = {}): AuthOptions {
  return AuthOptions.parse({ canUsePhone: false, canResetPassword: false, demoAccounts: [], ...overrides });
}

/** By default, those of an account that has only a password. */
export function buildAuthMethods(overrides: Partial<AuthMethods> = {}): AuthMethods {
  return AuthMethods.parse({
    hasPassword: true,
    providers: [],
    passkeys: [],
    hasSecondFactor: false,
    backupCodesLeft: 0,
    ...overrides,
  });
}

export function buildAuthSession(overrides: Partial<AuthSession> = {}): AuthSession {
  const now = new Date().toISOString();
  return AuthSession.parse({
    id: randomUUID(),
    isCurrent: false,
    device: "Firefox on macOS",
    createdAt: now,
    lastUsedAt: now,
    ...overrides,
  });
}

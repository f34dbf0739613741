import { limits } from "@repo/models";
import { browserStorage, tryToStore } from "./browser-storage.ts";

// The browser keeps the token during sign-up. In the return path, it would reach servers and their logs. Each tab has
// its own, and the latest is shared for as long as a mailed link works, since that link opens in a new tab.

const key = "team-invite";

export function rememberInviteToken(token: string): void {
  if (!token) return;
  tryToStore(key, token, "sessionStorage");
  tryToStore(key, `${Date.now() + limits.emailLinkSeconds * 1000} ${token}`);
}

export function forgetInviteToken(): void {
  if (recallShared() === recallInviteToken()) tryToStore(key, "");
  tryToStore(key, "", "sessionStorage");
}

export function recallInviteToken(): string | undefined {
  return browserStorage("sessionStorage")?.getItem(key) || recallShared();
}

function recallShared(): string | undefined {
  const [expiresAt, token] = browserStorage()?.getItem(key)?.split(" ") ?? [];
  return Number(expiresAt) > Date.now() ? token : undefined;
}

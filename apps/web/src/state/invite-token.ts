import { browserStorage, tryToStore } from "./browser-storage.ts";

const key = "team-invite";

/** The tab keeps the token during sign-up. In the return path, it would reach servers and their logs. */
export function rememberInviteToken(token: string): void {
  tryToStore(key, token, "sessionStorage");
}

export function forgetInviteToken(): void {
  browserStorage("sessionStorage")?.removeItem(key);
}

export function recallInviteToken(): string | undefined {
  return browserStorage("sessionStorage")?.getItem(key) || undefined;
}

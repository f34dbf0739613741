import { createCookieGetter } from "better-auth/cookies";
import { parse, serialize } from "hono/utils/cookie";
import type { HttpContext } from "../../../http/context.ts";
import type { BetterAuth } from "./better-auth.ts";

/** The most that browsers allow. A socket extends a session but cannot set a cookie, so this must outlast one. */
export const cookieSeconds = 400 * 24 * 3600;

export type Cookie = {
  read(cookieHeader: string | undefined): string | undefined;
  /** The `Set-Cookie` that stores this value. */
  store(value: string): string;
  clear(): string;
};

/** With the prefix and attributes that Better Auth has chosen for these addresses. */
export function defineCookie(betterAuth: BetterAuth, shortName: "session_token" | "device"): Cookie {
  const { name, attributes } = createCookieGetter(betterAuth.options)(shortName);
  return {
    read: (header = "") => parse(header, name)[name],
    store: (value) => serialize(name, value, { ...attributes, maxAge: cookieSeconds }),
    clear: () => serialize(name, "", { ...attributes, maxAge: 0 }),
  };
}

export function setCookie(http: HttpContext, cookie: string): void {
  http.header("set-cookie", cookie, { append: true });
}

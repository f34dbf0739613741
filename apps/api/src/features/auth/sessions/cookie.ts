import { getCookies } from "better-auth/cookies";
import { makeSignature } from "better-auth/crypto";
import { serialize } from "hono/utils/cookie";
import type { HttpContext } from "../../../http/context.ts";
import type { Auth } from "../core/auth.ts";

/** The most that browsers allow. A socket extends a session but cannot set a cookie, so this must outlast one. */
const cookieSeconds = 400 * 24 * 3600;

/** With the name and attributes that Better Auth has chosen for these addresses. */
function write({ betterAuth }: Auth, http: HttpContext, value: string, maxAge: number): void {
  const { name, attributes } = getCookies(betterAuth.options).sessionToken;
  http.header("set-cookie", serialize(name, value, { ...attributes, maxAge }), { append: true });
}

export async function setSessionCookie(auth: Auth, http: HttpContext, token: string): Promise<void> {
  write(auth, http, `${token}.${await makeSignature(token, auth.config.AUTH_SECRET)}`, cookieSeconds);
}

export const clearSessionCookie = (auth: Auth, http: HttpContext): void => write(auth, http, "", 0);

import { createHmac, timingSafeEqual } from "node:crypto";
import { parse, serialize } from "hono/utils/cookie";
import type { HttpContext } from "#kit";
import type { Auth } from "../core/auth.ts";

// The cookie is Better Auth's, in name, attributes and signature. It is read here, because Better Auth's own
// look-up of a session takes several times as long as the rest of a request.

/** The most that browsers allow. A socket extends a session but cannot set a cookie, so this must outlast one. */
const cookieSeconds = 400 * 24 * 3600;

const sign = ({ config }: Auth, token: string): string =>
  `${token}.${createHmac("sha256", config.AUTH_SECRET).update(token).digest("base64")}`;

/** The token in a cookie's value, if its signature is ours. */
export function readSignedToken(auth: Auth, value: string): string | undefined {
  const [token = ""] = value.split(".");
  const [given, expected] = [Buffer.from(value), Buffer.from(sign(auth, token))];
  return given.length === expected.length && timingSafeEqual(given, expected) ? token : undefined;
}

export function readSessionCookie(auth: Auth, header: string): string | undefined {
  const { name } = auth.sessionCookie;
  return readSignedToken(auth, parse(header, name)[name] ?? "");
}

function write({ sessionCookie }: Auth, http: HttpContext, value: string, maxAge: number): void {
  const { name, attributes } = sessionCookie;
  http.header("set-cookie", serialize(name, value, { ...attributes, maxAge }), { append: true });
}

export const setSessionCookie = (auth: Auth, http: HttpContext, token: string): void =>
  write(auth, http, sign(auth, token), cookieSeconds);

export const clearSessionCookie = (auth: Auth, http: HttpContext): void => write(auth, http, "", 0);

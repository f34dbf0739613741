import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { AppError } from "../core/app-error.ts";
import type { HttpContext, HttpEnv } from "../core/request-context.ts";
import { readBearerToken } from "../core/session.ts";
import type { Config } from "../env.ts";
import { trustedOrigins } from "../platform/access/origins.ts";

export const isWrite = (c: HttpContext): boolean => !["GET", "HEAD", "OPTIONS"].includes(c.req.method);

export const untrustedOrigin = (): AppError =>
  new AppError(
    "FORBIDDEN",
    "The request's Origin is not WEB_URL. Other clients send a bearer token instead.",
  );

/** A route that sets one of these itself keeps its own. */
const defaultHeaders = {
  "access-control-allow-credentials": "true",
  "access-control-expose-headers": "content-disposition,retry-after,x-request-id",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "cross-origin-opener-policy": "same-origin",
  // The web app shows pictures from here, and may be on another site.
  "cross-origin-resource-policy": "cross-origin",
  "origin-agent-cluster": "?1",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-dns-prefetch-control": "off",
  "x-download-options": "noopen",
  "x-frame-options": "DENY",
  "x-permitted-cross-domain-policies": "none",
  "x-xss-protection": "0",
};

/**
 * The headers go straight on Node's response. Hono's `secureHeaders` and `cors` add theirs to a finished one,
 * which turns each body into a stream.
 */
export function security(config: Config): MiddlewareHandler<HttpEnv> {
  const origins = trustedOrigins(config);
  const answerPreflight = cors({ origin: origins, maxAge: 7200 });
  const headers = new Map(Object.entries(defaultHeaders));
  if (config.API_URL.startsWith("https:")) headers.set("strict-transport-security", "max-age=31536000");

  return async (c, next) => {
    const { outgoing } = c.env;
    outgoing.setHeaders(headers);
    if (c.req.method === "OPTIONS") return answerPreflight(c, next);

    const origin = c.req.header("origin");
    outgoing.setHeader("vary", "Origin");
    if (origin !== undefined && origins.includes(origin)) {
      outgoing.setHeader("access-control-allow-origin", origin);
    } else if (origin !== undefined && isWrite(c) && !readBearerToken(c.req.header("authorization"))) {
      c.header("vary", "Origin");
      // Also on routes that need no session: else another site could sign a visitor in to its own account.
      throw untrustedOrigin();
    }
    await next();
    if (c.res.headers.has("vary")) c.header("vary", "Origin", { append: true });
  };
}

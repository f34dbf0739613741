import type { MiddlewareHandler } from "hono";
import { every } from "hono/combine";
import { cors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";
import type { Config } from "../env.ts";
import { AppError } from "../platform/app-error.ts";
import { trustedOrigins } from "../platform/origins.ts";
import { readBearerToken } from "../platform/session.ts";
import type { HttpContext, HttpEnv } from "./context.ts";

export const isWrite = (c: HttpContext): boolean => !["GET", "HEAD", "OPTIONS"].includes(c.req.method);

export const untrustedOrigin = (): AppError =>
  new AppError(
    "FORBIDDEN",
    "The request's Origin is not WEB_URL. Other clients send a bearer token instead.",
  );

export function security(config: Config): MiddlewareHandler<HttpEnv> {
  const origins = trustedOrigins(config);

  // Also on routes that need no session: else another site could sign a visitor in to its own account.
  const refuseForeignWrites: MiddlewareHandler<HttpEnv> = (c, next) => {
    const origin = c.req.header("origin");
    const isForeign = origin !== undefined && !origins.includes(origin);
    if (isForeign && isWrite(c) && !readBearerToken(c.req.header("authorization"))) throw untrustedOrigin();
    return next();
  };

  return every(
    secureHeaders({
      // A route that sets one of these itself keeps it.
      overwrite: false,
      contentSecurityPolicy: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
      // The web app shows pictures from here, and may be on another site.
      crossOriginResourcePolicy: "cross-origin",
      strictTransportSecurity: config.API_URL.startsWith("https:") && "max-age=31536000",
      xFrameOptions: "DENY",
    }),
    cors({
      origin: origins,
      credentials: true,
      exposeHeaders: ["content-disposition", "retry-after", "x-request-id"],
      maxAge: 7200,
    }),
    refuseForeignWrites,
  );
}

import { rates } from "@repo/models";
import { msg } from "@repo/models/language";
import type { MiddlewareHandler } from "hono";
import { noteUser } from "../core/activity.ts";
import { AppError } from "../core/app-error.ts";
import { type HttpEnv, provide } from "../core/request-context.ts";
import { type Authenticator, notForApiKeys, readBearerToken } from "../core/session.ts";
import { trustedOrigins } from "../platform/access/origins.ts";
import type { Platform } from "../platform.ts";
import { isWrite, untrustedOrigin } from "./security.ts";

export function provideSession(platform: Platform, authenticator: Authenticator): MiddlewareHandler<HttpEnv> {
  const origins = trustedOrigins(platform.config);
  const limitRequests = platform.createLimit(msg("requests"), rates.requestsPerUser);
  const limitKeyRequests = platform.createLimit(msg("requests"), rates.requestsPerApiKey);

  return provide("session", async (c) => {
    const token = readBearerToken(c.req.header("authorization"));
    const cookie = c.req.header("cookie");
    const credentials = token ? { token } : cookie && { cookie };
    if (!credentials) throw new AppError("UNAUTHORIZED", "Sign in first.");

    const session = await authenticator.authenticate(credentials, c);
    noteUser(session.userId);
    // A browser adds the cookie to a request from any page, so the page must be one of ours.
    if (!token && isWrite(c) && !origins.includes(c.req.header("origin") ?? "")) throw untrustedOrigin();

    const isKey = session.credential === "api-key";
    await (isKey ? limitKeyRequests : limitRequests)(session.userId);
    if (isKey && !c.get("takesApiKeys")()) throw notForApiKeys();
    return session;
  });
}

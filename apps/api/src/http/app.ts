import { randomUUID } from "node:crypto";
import { serveStatic } from "@hono/node-server/serve-static";
import { type Contract, errorStatus, noSuchRoute } from "@repo/models";
import { chooseLocale, msg } from "@repo/models/language";
import { Hono } from "hono";
import { methodNotAllowed } from "hono/method-not-allowed";
import { AppError } from "../core/app-error.ts";
import { type HttpContext, type HttpEnv, provide } from "../core/request-context.ts";
import type { Features } from "../handlers.ts";
import { publicDir } from "../paths.ts";
import { readerOfRequest, toErrorBody } from "../platform/error-body.ts";
import type { Platform } from "../platform.ts";
import { provideSession } from "./authenticate.ts";
import { bindRoutes, limitPublic } from "./bind-routes.ts";
import { findClientAddress } from "./client-address.ts";
import { observeRequests } from "./observe.ts";
import { operationsRoutes } from "./operations.ts";
import { removeAbandonedUploads } from "./receive-upload.ts";
import { referenceRoutes } from "./reference.ts";
import { security } from "./security.ts";
import { discardUnreadBody } from "./unread-body.ts";

export function createApp<C extends Contract>(
  platform: Platform,
  contract: C,
  features: Features<C>,
): Hono<HttpEnv> {
  const { config, log, lifecycle } = platform;
  const app = new Hono<HttpEnv>();
  const maxUploadBytes = config.MAX_UPLOAD_MB * 2 ** 20;

  function sendError(error: unknown, c: HttpContext): Response {
    const reader = readerOfRequest(c);
    const body = toErrorBody(error, c.var.requestId(), log, config, reader);
    c.header("content-language", reader.locale);
    c.header("vary", "Accept-Language, Prefer", { append: true });
    if (body.retryAfter) c.header("retry-after", String(body.retryAfter));
    return c.json(body, errorStatus[body.code]);
  }

  app.use(
    discardUnreadBody(maxUploadBytes),
    provide("requestId", () => randomUUID()),
    provide("log", (c) => log.child({ requestId: c.get("requestId")() })),
    provide("clientAddress", (c) => findClientAddress(c, config.TRUST_PROXY)),
    provide("locale", (c) => chooseLocale(c.req.header("accept-language"))),
    provide("maxUploadBytes", () => maxUploadBytes),
    provide("takesApiKeys", () => false),
    provideSession(platform, features.authenticator),
    observeRequests(platform, app),
    async (c, next) => {
      await next();
      // A connection kept alive would hold up the shutdown.
      if (lifecycle.isStopping) c.header("connection", "close");
    },
    security(config),
    methodNotAllowed({
      app,
      onMethodNotAllowed(c, methods) {
        c.header("allow", methods.join(", "));
        const message = msg("Use {methods} here.", { methods: (t) => t.list(methods, "disjunction") });
        return sendError(new AppError("METHOD_NOT_ALLOWED", message), c);
      },
    }),
  );

  app.route("/", operationsRoutes(platform));
  app.route("/", referenceRoutes(config.API_URL, limitPublic(platform, "reference")));
  bindRoutes(app, contract, features.handlers, platform);
  app.use(serveStatic({ root: publicDir }));

  app.notFound((c) => sendError(new AppError("NOT_FOUND", noSuchRoute, { missing: "route" }), c));
  app.onError(sendError);

  lifecycle.every(3600_000, () => removeAbandonedUploads(config.DATA_DIR));
  return app;
}

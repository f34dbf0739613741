import type { Hono, MiddlewareHandler } from "hono";
import { matchedRoutes } from "hono/route";
import { Histogram } from "prom-client";
import { Activity } from "../core/activity.ts";
import { hideSegments } from "../core/hide-values.ts";
import type { HttpEnv } from "../core/request-context.ts";
import type { Platform } from "../platform.ts";

const probePaths = ["/healthz", "/readyz", "/metrics"];

/** Logs, measures and traces each request. Queries, headers and bodies are left out: they hold secrets and text. */
export function observeRequests(
  { config, log, metrics, tracer }: Platform,
  app: Hono<HttpEnv>,
): MiddlewareHandler<HttpEnv> {
  const durations = new Histogram({
    name: "http_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    registers: [metrics],
  });

  // Made at the first request, when the app has all its routes.
  let fixedSegments: Set<string> | undefined;
  function isFixed(segment: string): boolean {
    fixedSegments ??= new Set(app.routes.flatMap(({ path }) => path.split("/")));
    return fixedSegments.has(segment);
  }

  return async (c, next) => {
    const { method } = c.req;
    const requestId = c.get("requestId")();
    const isRoutine = method === "OPTIONS" || probePaths.includes(c.req.path);
    const span = isRoutine ? undefined : tracer?.start("server", c.req.header("traceparent"));
    const activity = new Activity({ requestId }, span);
    // Only when someone can read it.
    const stopTimer = config.METRICS_TOKEN ? durations.startTimer() : undefined;
    c.env.outgoing.setHeader("x-request-id", requestId);
    await activity.run(next);

    const { status } = c.res;
    // The pattern, not the path, since each new label costs memory.
    const route = matchedRoutes(c).find((matched) => matched.method !== "ALL")?.path ?? "other";
    const path = c.req.path === route ? route : hideSegments(c.req.path, isFixed);
    stopTimer?.({ method, route, status });
    const summary = activity.end({
      name: `${method} ${route}`,
      attributes: {
        "http.request.method": method,
        "http.route": route,
        "url.path": path,
        "http.response.status_code": status,
      },
      errorType: status >= 500 ? String(status) : undefined,
    });
    log[isRoutine ? "debug" : "info"]({ requestId, method, path, status, ...summary }, "request");
  };
}

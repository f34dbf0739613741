import type { MiddlewareHandler } from "hono";
import { matchedRoutes } from "hono/route";
import { Histogram, type Registry } from "prom-client";
import type { HttpEnv } from "../core/request-context.ts";

const quietPaths = ["/healthz", "/readyz", "/metrics"];

/** Logs and measures each request. Queries, headers and bodies are left out: they hold secrets and text. */
export function observeRequests(metrics: Registry): MiddlewareHandler<HttpEnv> {
  const durations = new Histogram({
    name: "http_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    registers: [metrics],
  });

  return async (c, next) => {
    const stopTimer = durations.startTimer();
    c.env.outgoing.setHeader("x-request-id", c.get("requestId")());
    await next();

    const { method, path } = c.req;
    const { status } = c.res;
    // The pattern, not the path, since each new label costs memory.
    const route = matchedRoutes(c).find((matched) => matched.method !== "ALL")?.path ?? "other";
    const ms = Math.round(stopTimer({ method, route, status }) * 1000);
    const level = method === "OPTIONS" || quietPaths.includes(path) ? "debug" : "info";
    c.get("log")()[level]({ method, path, status, ms }, "request");
  };
}

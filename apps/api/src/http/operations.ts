import { sql } from "drizzle-orm";
import { Hono } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { AppError } from "../core/app-error.ts";
import { readBearerToken } from "../core/session.ts";
import type { Platform } from "../platform.ts";

/** Routes for load balancers and monitoring. */
export function operationsRoutes({ config, db, lifecycle, metrics }: Platform): Hono {
  const routes = new Hono();

  routes.get("/healthz", (c) => c.json({ status: "ok" }));

  // Redis is not asked: a node can serve without it.
  routes.get("/readyz", async (c) => {
    const isReady = !lifecycle.isStopping && (await db.execute(sql`select 1`).catch(() => false));
    if (!isReady) throw new AppError("UNAVAILABLE", "The API is stopping, or cannot reach its database.");
    return c.json({ status: "ok" });
  });

  const token = config.METRICS_TOKEN;
  if (token) {
    routes.get("/metrics", async (c) => {
      if (!(await timingSafeEqual(token, readBearerToken(c.req.header("authorization")) ?? ""))) {
        throw new AppError("UNAUTHORIZED", "Send METRICS_TOKEN as a bearer token.");
      }
      return c.body(await metrics.metrics(), 200, { "content-type": metrics.contentType });
    });
  }
  return routes;
}

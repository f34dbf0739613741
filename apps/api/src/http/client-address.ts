import { isIPv6 } from "node:net";
import type { MiddlewareHandler } from "hono";
import type { HttpContext, HttpEnv } from "../core/request-context.ts";
import type { Limit } from "../platform/access/rate-limits.ts";

/** Each proxy appends the address that it saw, so only the last `trustedProxies` entries can be believed. */
export function findClientAddress(c: HttpContext, trustedProxies: number): string {
  const forwarded = c.req.header("x-forwarded-for")?.split(",") ?? [];
  const hops = [...forwarded, c.env.incoming.socket.remoteAddress ?? ""];
  const address = hops[Math.max(0, hops.length - 1 - trustedProxies)] ?? "";
  // Some proxies add the visitor's port, which is new with each connection.
  const [, inBrackets, beforePort] = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(address.trim()) ?? [];
  return (inBrackets ?? beforePort ?? address.trim()).replace(/^::ffff:(?=\d+\.)/, "");
}

export function limitByAddress(limit: Limit): MiddlewareHandler<HttpEnv> {
  return async (c, next) => {
    await limit(networkOf(c.var.clientAddress()));
    await next();
  };
}

// One IPv6 subscriber has a whole /64, and could use a new address for each request.
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill("0");
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(":");
}

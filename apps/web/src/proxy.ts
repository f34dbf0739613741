import { type NextRequest, NextResponse } from "next/server";
import { apiUrlFor, readEnv } from "./env.ts";

/** Lets a page run only its own scripts, and talk only to its own server and the API. */
export function proxy(request: NextRequest): NextResponse {
  const env = readEnv();
  const api = apiUrlFor(env, request.headers.get("host"));
  // React's development build rebuilds the server's stack traces with eval.
  const debugging = env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";

  const policy = [
    "default-src 'self'",
    `script-src 'nonce-${btoa(crypto.randomUUID())}' 'strict-dynamic'${debugging}`,
    "style-src 'self' 'unsafe-inline'",
    `connect-src 'self' ${api} ${api.replace("http", "ws")}`,
    `img-src 'self' blob: data: ${api} ${env.API_URL}`,
    `media-src ${api}`,
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");

  // Next finds the nonce in the request's header, and puts it on its scripts.
  const headers = new Headers(request.headers);
  headers.set("Content-Security-Policy", policy);
  return NextResponse.next({ request: { headers }, headers: { "Content-Security-Policy": policy } });
}

export const config = { matcher: "/((?!_next/|healthz|icon.svg|service-worker.js).*)" };

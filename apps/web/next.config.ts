import { watch } from "node:fs";
import path from "node:path";
import { findCatalogsDir } from "@repo/locales";
import type { NextConfig } from "next";
import { writeCatalogs } from "./scripts/write-catalogs.ts";

writeCatalogs();
if (process.env.NODE_ENV === "development")
  watch(findCatalogsDir(), { recursive: true }, writeCatalogs).unref();

// The time of the build, which names it in reports of errors. In the environment, so that Next's workers agree on it.
process.env.WEB_BUILD ??= new Date().toISOString().replace(/[-:]|\.\d+/g, "");
const build = process.env.WEB_BUILD;

// The Content-Security-Policy names the API, whose address is known only at run time: see src/proxy.ts.
const securityHeaders = {
  "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
  "Referrer-Policy": "strict-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

export default {
  output: "standalone",
  generateBuildId: () => build,
  env: { WEB_BUILD: build },
  outputFileTracingRoot: path.join(import.meta.dirname, "../.."),
  // The API resizes pictures, so the server needs no image library.
  images: { unoptimized: true },
  // `pnpm typecheck` does that, and need not be waited for twice.
  typescript: { ignoreBuildErrors: true },
  allowedDevOrigins: ["127.0.0.1"],
  // Otherwise `next dev` writes an AGENTS.md.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Scripts that are minified whole compress better.
    turbopackMinifyBeforeChunking: false,
    // So do fewer and larger ones.
    turbopackChunking: { minChunkSize: 150_000 },
  },
  devIndicators: false,
  poweredByHeader: false,
  // Browsers ask for this whenever a page has not named its icon yet.
  rewrites: async () => [{ source: "/favicon.ico", destination: "/icon.svg" }],
  headers: async () => [
    { source: "/:path*", headers: Object.entries(securityHeaders).map(([key, value]) => ({ key, value })) },
  ],
} satisfies NextConfig;

import { z } from "zod";

const origin = (error: string): z.ZodType<string, string> =>
  z
    .url({ protocol: /^https?$/, error })
    .refine((url) => (URL.parse(url)?.pathname ?? "/") === "/", "Must not have a path")
    .transform((url) => new URL(url).origin);

const Env = z.object({
  NODE_ENV: z.enum(["development", "test", "production"]).default("production"),
  PORT: z.coerce.number("Must be a port number").int().min(0).max(65535).optional(),
  API_URL: origin("Must be the API's public address, like https://api.example.com"),
  API_INTERNAL_URL: origin("Must be the API's address for this server, like http://api:4000").optional(),
});
export type Env = z.infer<typeof Env>;

/** Read at run time, never at build time, so that one build serves every environment. */
export function readEnv(source: Record<string, string | undefined> = process.env): Env {
  const defaults = source.NODE_ENV === "development" ? { API_URL: "http://localhost:4000" } : {};
  const given = Object.keys(Env.shape).flatMap((name) => (source[name] ? [[name, source[name]]] : []));

  const result = Env.safeParse({ ...defaults, ...Object.fromEntries(given) });
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `  ${issue.path.join(".")}: ${issue.message}`);
  throw new Error(["The web app cannot start with these settings:", ...problems].join("\n"));
}

const loopbackHosts = ["localhost", "127.0.0.1"];

/**
 * Where a browser that asked `host` for a page should look for the API. To cookies, localhost and
 * 127.0.0.1 are different sites, so in development the API goes by whichever name the page does.
 */
export function apiUrlFor(env: Env, host: string | null): string {
  const url = new URL(env.API_URL);
  const pageHost = host?.split(":")[0] ?? "";
  if (
    env.NODE_ENV === "development" &&
    [url.hostname, pageHost].every((name) => loopbackHosts.includes(name))
  ) {
    url.hostname = pageHost;
  }
  return url.origin;
}

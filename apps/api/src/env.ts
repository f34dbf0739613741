import { resolve } from "node:path";
import { limits } from "@repo/models";
import { msg } from "@repo/models/language";
import { z } from "zod";
import { workspaceDir } from "./paths.ts";

const required = (hint: string): z.ZodString => z.string(`is required. ${hint}`);

const wholeNumber = (min: number, max: number): z.ZodCoercedNumber => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int(error).min(min, error).max(max, error);
};

const url = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, error: `must be a URL like ${example}` });

const encodingHint =
  "Percent-encode any / ? # @ or % in its user name and password: ab/cd+e= is written ab%2Fcd%2Be%3D";

/** With a bare / ? or # in its password, a URL may still parse, and name the wrong host. */
function hasReadableLogin(address: string): boolean {
  // A Unix socket's URL has no host.
  const parsed = URL.parse(address) ?? URL.parse(address.replace("@/", "@localhost/"));
  if (!parsed) return false;
  const names = [...parsed.searchParams.keys()].join();
  return !/@.*[/:.]/.test(parsed.pathname) && !(names + parsed.hash).includes("@");
}

const serviceUrl = (scheme: RegExp, example: string): z.ZodString =>
  required(`Set it to a URL like ${example}`)
    .regex(scheme, { error: `must be a URL like ${example}`, abort: true })
    .refine(hasReadableLogin, `cannot be read as a URL like ${example}. ${encodingHint}`);

const Origin = url(/^https?$/, "https://example.com")
  .refine((address) => (URL.parse(address)?.pathname ?? "/") === "/", "must not have a path")
  .transform((address) => new URL(address).origin);

const Switch = z.stringbool("must be on or off");

export const isLoopback = (address: URL | null): boolean =>
  ["localhost", "127.0.0.1", "[::1]"].includes(address?.hostname ?? "");

const isRemoteHttp = (address: URL | null): boolean => address?.protocol === "http:" && !isLoopback(address);

const Issuer = url(/^https?$/, "https://login.example.com").refine(
  (address) => !isRemoteHttp(URL.parse(address)),
  "must start with https://, unless it is on this machine",
);

const share = "must be a number from 0 to 1";

const secretHint = `Make one with: node -p "crypto.randomBytes(32).toString('base64url')"`;

const Settings = z.object({
  NODE_ENV: z.enum(["development", "test", "production"]).default("production"),
  PORT: wholeNumber(0, 65535).default(4000),
  API_URL: Origin.optional(),
  WEB_URL: Origin.default("http://localhost:3000"),
  COOKIE_SAME_SITE: z.enum(["lax", "none"]).optional(),
  TRUST_PROXY: wholeNumber(0, 10).default(0),

  DATABASE_URL: serviceUrl(/^postgres(ql)?:\/\//, "postgres://user:password@host/name"),
  DATABASE_POOLER: z.enum(["on", "off"], "must be on or off").default("off"),
  DATABASE_CA: z.string().optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 1000).default(10),
  AUTH_SECRET: required(secretHint),
  REDIS_URL: serviceUrl(/^rediss?:\/\/./i, "redis://localhost:6379").optional(),

  DATA_DIR: z
    .string()
    .default(".data")
    .transform((dir) => resolve(workspaceDir, dir)),
  MAX_UPLOAD_MB: wholeNumber(1, 2000).default(limits.uploadBytes / 2 ** 20),
  UPLOAD_QUOTA_MB: wholeNumber(1, 100_000_000).optional(),
  S3_BUCKET: z.string().optional(),
  S3_ENDPOINT: url(/^https?$/, "https://s3.example.com").optional(),
  S3_REGION: z.string().default("us-east-1"),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),

  SMTP_URL: serviceUrl(/^smtps?:\/\/./i, "smtps://user:password@smtp.example.com").optional(),
  MAIL_FROM: z.string().optional(),
  TWILIO_ACCOUNT_SID: z.string().optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_FROM: z.string().optional(),
  TWILIO_API_URL: Origin.default("https://api.twilio.com"),

  SIGN_UP: z.enum(["open", "invite"], "must be open or invite").default("open"),
  REQUIRE_VERIFIED_EMAIL: Switch.default(false),
  GITHUB_CLIENT_ID: z.string().optional(),
  GITHUB_CLIENT_SECRET: z.string().optional(),
  GOOGLE_CLIENT_ID: z.string().optional(),
  GOOGLE_CLIENT_SECRET: z.string().optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_ISSUER: Issuer.optional(),
  OIDC_NAME: z.string().default(msg("Single sign-on")),

  WEBHOOK_ALLOW_PRIVATE: Switch.default(false), // part: integrations
  DEMO_DATA: Switch.default(false),
  RATE_LIMITS: z.enum(["on", "off"]).default("on"),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  SLOW_QUERY_MS: wholeNumber(1, 3600_000).default(500),
  METRICS_TOKEN: z.string().optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: url(/^https?$/, "http://collector:4318").optional(),
  OTEL_SERVICE_NAME: z.string().default("api"),
  OTEL_TRACES_SAMPLER_ARG: z.coerce.number(share).min(0, share).max(1, share).default(1),
});

export type Config = z.infer<typeof Settings> & { API_URL: string };

type Env = Record<string, string | undefined>;

/** Each of these is of no use without the others. */
const needs: Record<string, string[]> = {
  S3_ENDPOINT: ["S3_BUCKET"],
  S3_ACCESS_KEY_ID: ["S3_BUCKET", "S3_SECRET_ACCESS_KEY"],
  S3_SECRET_ACCESS_KEY: ["S3_ACCESS_KEY_ID"],
  TWILIO_ACCOUNT_SID: ["TWILIO_AUTH_TOKEN", "TWILIO_FROM"],
  TWILIO_AUTH_TOKEN: ["TWILIO_ACCOUNT_SID"],
  TWILIO_FROM: ["TWILIO_ACCOUNT_SID"],
  GITHUB_CLIENT_ID: ["GITHUB_CLIENT_SECRET"],
  GITHUB_CLIENT_SECRET: ["GITHUB_CLIENT_ID"],
  GOOGLE_CLIENT_ID: ["GOOGLE_CLIENT_SECRET"],
  GOOGLE_CLIENT_SECRET: ["GOOGLE_CLIENT_ID"],
  OIDC_CLIENT_ID: ["OIDC_CLIENT_SECRET", "OIDC_ISSUER"],
  OIDC_CLIENT_SECRET: ["OIDC_CLIENT_ID"],
  OIDC_ISSUER: ["OIDC_CLIENT_ID"],
};

// Kept out of the schema, because zod skips checks across fields while any one field is wrong.
function problemsAcrossSettings(env: Env): string[] {
  const problems = Object.entries(needs)
    .filter(([name]) => env[name])
    .flatMap(([name, others]) =>
      others.filter((other) => !env[other]).map((other) => `${other} is required when ${name} is set`),
    );

  const secret = env.AUTH_SECRET;
  const isProduction = (env.NODE_ENV ?? "production") === "production";
  if (isProduction && secret && (secret.length < 32 || new Set(secret).size < 10)) {
    problems.push(`AUTH_SECRET must be at least 32 random characters. ${secretHint}`);
  }
  if (isProduction && Switch.safeParse(env.REQUIRE_VERIFIED_EMAIL).data && !env.SMTP_URL) {
    problems.push(
      "SMTP_URL is required when REQUIRE_VERIFIED_EMAIL is on, or nobody could verify an address",
    );
  }
  // An address that is unset does not count, since a deployment may have forgotten it.
  const isLocal =
    [env.WEB_URL, env.API_URL].every((address = "") => isLoopback(URL.parse(address))) &&
    Number(env.TRUST_PROXY ?? 0) === 0;
  if (Switch.safeParse(env.DEMO_DATA).data && !isLocal) {
    problems.push(
      "DEMO_DATA adds accounts whose password is public, so it needs WEB_URL and API_URL set to localhost, and no TRUST_PROXY",
    );
  }
  return problems;
}

/** Parses the settings, or throws an error that lists every problem. An empty variable counts as unset. */
export function readConfig(source: Env = process.env): Config {
  const env = Object.fromEntries(
    Object.entries(source).map(([name, text]) => [name, text?.trim() || undefined]),
  );
  const { data, error } = Settings.safeParse(env);
  const problems = [
    ...(error?.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`) ?? []),
    ...problemsAcrossSettings(env),
  ];
  if (!data || problems.length > 0) {
    throw new Error(["The API's settings need mending (see .env.example):", ...problems].join("\n  - "));
  }
  return { ...data, API_URL: data.API_URL ?? `http://localhost:${data.PORT}` };
}

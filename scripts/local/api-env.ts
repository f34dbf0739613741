import { randomBytes } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { createDatabase, type Postgres, startPostgres } from "@repo/postgres";
import type { Env } from "./env-file.ts";
import type { Settings } from "./settings.ts";

/**
 * Each mode has its own database and uploads, so "production" never meets the demo accounts. "demo" is the production
 * build with them.
 */
export type Mode = "development" | "production" | "demo";

export const nodeEnvOf = (mode: Mode): string => (mode === "development" ? mode : "production");

/** The demo keeps everything in one folder, and out of any database, Redis or bucket that the settings name. */
function isolate(settings: Settings): Settings {
  const kept = Object.entries(settings.env).filter(([name]) => !/^(DATABASE|REDIS|S3)_/.test(name));
  return { ...settings, env: Object.fromEntries(kept), dataDir: path.join(settings.dataDir, "demo") };
}

export function startEmbeddedPostgres({ dataDir }: Settings): Promise<Postgres> {
  return startPostgres({ dataDir: path.join(dataDir, "postgres") });
}

/** Completes the settings with what the API needs. A Postgres started for it stops with `cleanup`. */
export async function prepareApiEnv(
  given: Settings,
  mode: Mode,
  cleanup: AsyncDisposableStack,
): Promise<Env> {
  const settings = mode === "demo" ? isolate(given) : given;
  const { env, dataDir, api, web } = settings;
  return {
    ...env,
    NODE_ENV: nodeEnvOf(mode),
    DEMO_DATA: mode === "demo" ? "on" : "off",
    PORT: String(api.port),
    API_URL: api.url,
    WEB_URL: web.url,
    DATA_DIR: mode === "production" ? path.join(dataDir, mode) : dataDir,
    AUTH_SECRET: env.AUTH_SECRET ?? (await keepSecret(path.join(dataDir, "auth-secret"))),
    DATABASE_URL:
      env.DATABASE_URL ??
      (await createDatabase(cleanup.use(await startEmbeddedPostgres(settings)).url, mode)),
  };
}

/** The same secret on every run, so that a restart signs nobody out. */
async function keepSecret(file: string): Promise<string> {
  const kept = await readFile(file, "utf8").catch(() => "");
  if (kept) return kept;

  const secret = randomBytes(32).toString("base64url");
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, secret, { mode: 0o600 });
  return secret;
}

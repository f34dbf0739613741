import path from "node:path";
import { z } from "zod";
import { ROOT, UserError } from "./command.ts";
import { type Env, readEnvFile } from "./env-file.ts";

export type Settings = {
  /** Everything that was set, for the apps, which check their own settings. */
  env: Env;
  dataDir: string;
  web: { port: number; url: string };
  api: { port: number; url: string };
};

export const ENV_FILE = path.join(ROOT, ".env");

const PORT_RULE = "must be a number from 1 to 65535";
const Port = z.coerce.number(PORT_RULE).int(PORT_RULE).min(1, PORT_RULE).max(65_535, PORT_RULE);
const Address = z.url({ protocol: /^https?$/, error: "must start with http:// or https://" });

const LocalEnv = z
  .object({
    WEB_PORT: Port.default(3000),
    API_PORT: Port.default(4000),
    WEB_URL: Address.optional(),
    API_URL: Address.optional(),
    DATA_DIR: z.string().default(".data"),
  })
  .refine((env) => env.WEB_PORT !== env.API_PORT, { path: ["API_PORT"], error: "must differ from WEB_PORT" });

export function loadSettings(): Settings {
  return parseSettings(readEnvFile(ENV_FILE), process.env);
}

/** The shell wins over the file, and an empty value means unset. */
export function parseSettings(file: Env, shell: Env): Settings {
  const env = Object.fromEntries(Object.entries({ ...file, ...shell }).filter(([, value]) => value));
  const { data, error } = LocalEnv.safeParse(env);
  if (error) {
    const problems = error.issues.map(({ path, message }) => `  ${path.join()} ${message}`);
    throw new UserError(["Mend these settings, in .env or in your shell:", ...problems].join("\n"));
  }
  return {
    env,
    dataDir: path.resolve(ROOT, data.DATA_DIR),
    web: { port: data.WEB_PORT, url: data.WEB_URL ?? `http://localhost:${data.WEB_PORT}` },
    api: { port: data.API_PORT, url: data.API_URL ?? `http://localhost:${data.API_PORT}` },
  };
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { styleText } from "node:util";
import { type Mode, prepareApiEnv } from "./api-env.ts";
import { catchInterrupts, ROOT, UserError } from "./command.ts";
import type { Env } from "./env-file.ts";
import { requireFreePorts } from "./ports.ts";
import { loadSettings, type Settings } from "./settings.ts";

const SCRIPTS = { development: "dev", production: "start" } satisfies Record<Mode, string>;
const COLORS = { api: "cyan", web: "magenta" } as const;

type AppName = keyof typeof COLORS;
type App = AsyncDisposable & { ended: Promise<AppName> };

/** Runs Postgres and both apps until Ctrl-C, then stops them in the opposite order. */
export async function runApps(mode: Mode): Promise<void> {
  const settings = loadSettings();
  const { env, api, web } = settings;
  await requireFreePorts({ WEB_PORT: web.port, API_PORT: api.port });

  const interrupted = once(catchInterrupts(), "abort").then(() => undefined);
  await using running = new AsyncDisposableStack();
  const webEnv = {
    NEXT_TELEMETRY_DISABLED: "1",
    ...env,
    NODE_ENV: mode,
    PORT: String(web.port),
    API_URL: api.url,
  };
  const apiEnv = await prepareApiEnv(settings, mode, running);
  const apps = [running.use(startApp("api", mode, apiEnv)), running.use(startApp("web", mode, webEnv))];

  const ending = new AbortController();
  void announceWhenReady(settings, ending.signal);
  const failed = await Promise.race([interrupted, ...apps.map((app) => app.ended)]);
  ending.abort();
  if (failed) throw new UserError(`apps/${failed} stopped. Its last lines above say why.`);
}

function startApp(name: AppName, mode: Mode, env: Env): App {
  const label = styleText(COLORS[name], `${name} │`);
  const tether = spawn(
    process.execPath,
    [path.join(import.meta.dirname, "tether.ts"), label, SCRIPTS[mode]],
    {
      cwd: path.join(ROOT, "apps", name),
      // The app writes to a pipe, and cannot tell that a terminal is behind it.
      env: process.stdout.isTTY && process.stdout.hasColors() ? { FORCE_COLOR: "1", ...env } : env,
      stdio: ["pipe", "inherit", "inherit"],
      detached: true,
      windowsHide: true,
    },
  );
  const ended = once(tether, "exit").then(() => name);
  return {
    ended,
    async [Symbol.asyncDispose]() {
      tether.stdin.destroy();
      await ended;
    },
  };
}

async function announceWhenReady({ api, web }: Settings, signal: AbortSignal): Promise<void> {
  // Asking for the home page also has Next compile it before the browser does.
  const urls = [`http://127.0.0.1:${api.port}/readyz`, `http://127.0.0.1:${web.port}`];
  await Promise.all(urls.map((url) => waitForAnswer(url, signal)));
  if (signal.aborted) return;

  console.log(`
  ${styleText("green", "Ready")} in ${process.uptime().toFixed(1)} s. Ctrl-C stops everything.

  App            ${styleText("bold", web.url)}
  API reference  ${new URL("/docs", api.url)}
`);
}

async function waitForAnswer(url: string, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    // A page that does not compile counts too: the browser shows the error best.
    const response = await fetch(url, { signal }).catch(() => undefined);
    await response?.body?.cancel();
    if (response && response.status !== 503) return;
    await setTimeout(200);
  }
}

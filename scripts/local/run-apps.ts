import { spawn } from "node:child_process";
import { once } from "node:events";
import { unwatchFile, watchFile } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { styleText } from "node:util";
import { announceWhenReady } from "./announce.ts";
import { type Mode, nodeEnvOf, prepareApiEnv } from "./api-env.ts";
import { catchInterrupts, ROOT, UserError } from "./command.ts";
import type { Env } from "./env-file.ts";
import { requireFreePorts } from "./ports.ts";
import { ENV_FILE, loadSettings } from "./settings.ts";

const SCRIPTS = { development: "dev", production: "start", demo: "start" } satisfies Record<Mode, string>;
const COLORS = { api: "cyan", web: "magenta" } as const;

type AppName = keyof typeof COLORS;
type App = AsyncDisposable & { ended: Promise<AppName> };

/** Runs Postgres and both apps until Ctrl-C, starting them afresh whenever `.env` is saved. */
export async function runApps(mode: Mode): Promise<void> {
  const interrupted = catchInterrupts();
  // The terminal may close first, and the apps must still be stopped.
  for (const output of [process.stdout, process.stderr]) output.on("error", () => {});
  while (!interrupted.aborted) {
    const edited = new AbortController();
    watchFile(ENV_FILE, { persistent: false, interval: 500 }, (now, before) => {
      // A file that is missing from the start is reported too.
      if (now.mtimeMs === before.mtimeMs) return;
      console.log("\n.env has changed. Restarting.\n");
      edited.abort();
    });
    await runUntil(AbortSignal.any([interrupted, edited.signal]), mode);
    unwatchFile(ENV_FILE);
  }
}

async function runUntil(signal: AbortSignal, mode: Mode): Promise<void> {
  const startedAt = performance.now();
  const stopped = once(signal, "abort").then(() => undefined);
  const settings = loadSettings();
  const { env, api, web } = settings;
  await requireFreePorts({ WEB_PORT: web.port, API_PORT: api.port });

  // Stops its contents in the opposite order, so the API can finish its writes.
  await using running = new AsyncDisposableStack();
  const webEnv = {
    NEXT_TELEMETRY_DISABLED: "1",
    ...env,
    NODE_ENV: nodeEnvOf(mode),
    PORT: String(web.port),
    API_URL: api.url,
  };
  const apiEnv = await prepareApiEnv(settings, mode, running);
  const apps = [running.use(startApp("api", mode, apiEnv)), running.use(startApp("web", mode, webEnv))];

  const ending = new AbortController();
  void announceWhenReady(settings, startedAt, ending.signal);
  const failed = await Promise.race([stopped, ...apps.map((app) => app.ended)]);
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
      // On Windows a detached process has no console, and what it wrote to an inherited one would be lost.
      stdio: "pipe",
      detached: true,
      windowsHide: true,
    },
  );
  // Whole lines, so that the two apps' never mix.
  createInterface({ input: tether.stdout }).on("line", (line) => process.stdout.write(`${line}\n`));
  tether.stderr.pipe(process.stderr);
  const ended = once(tether, "close").then(() => name);
  return {
    ended,
    async [Symbol.asyncDispose]() {
      tether.stdin.destroy();
      await ended;
    },
  };
}

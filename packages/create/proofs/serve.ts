import { findFreePort } from "@repo/postgres";
import { start } from "./terminal.ts";

export type App = AsyncDisposable & { webUrl: string; apiUrl: string };

/** Runs `pnpm dev` or `pnpm start` on free ports, and resolves once it is ready. Disposing of it is Ctrl-C. */
export async function serve(project: string, command: string, env: NodeJS.ProcessEnv = {}): Promise<App> {
  const [web, api] = [await findFreePort(), await findFreePort()];
  const ports = { WEB_PORT: String(web), API_PORT: String(api) };
  const { child, output, ended } = start(project, `exec ${command}`, { ...env, ...ports });

  async function stop(): Promise<void> {
    if (child.exitCode === null && child.signalCode === null) process.kill(-Number(child.pid), "SIGINT");
    await ended;
  }

  // Sooner than the test's own timeout, which would leave the apps running.
  const giveUp = setTimeout(stop, 600_000);
  await new Promise<void>((resolve, reject) => {
    child.stdout?.on("data", () => output().includes("Ctrl-C stops everything") && resolve());
    void ended.then(() => reject(new Error(`The app was never ready:\n${output()}`)));
  }).finally(() => clearTimeout(giveUp));

  return {
    webUrl: `http://localhost:${web}`,
    apiUrl: `http://localhost:${api}`,
    [Symbol.asyncDispose]: stop,
  };
}

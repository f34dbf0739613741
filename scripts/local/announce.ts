import { setTimeout } from "node:timers/promises";
import { styleText } from "node:util";
import type { Settings } from "./settings.ts";

/** Says where to go, once both apps answer. */
export async function announceWhenReady(
  { api, web }: Settings,
  startedAt: number,
  signal: AbortSignal,
): Promise<void> {
  // Asking for the home page also has Next compile it before the browser does.
  const urls = [`http://127.0.0.1:${api.port}/readyz`, `http://127.0.0.1:${web.port}`];
  await Promise.all(urls.map((url) => waitForAnswer(url, signal)));
  if (signal.aborted) return;

  console.log(`
  ${styleText("green", "Ready")} in ${((performance.now() - startedAt) / 1000).toFixed(1)} s. Ctrl-C stops everything.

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

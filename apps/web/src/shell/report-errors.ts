// Not from the package's index, whose schemas must wait for instrumentation-client.ts.
import { limits } from "@repo/models/limits";

/** A page that fails in a loop says so a few times, and no more. */
const maxReports = 5;
const reported = new Set<string>();

/** An error may quote what is in a form. */
function hideTyped(text: string): string {
  let hidden = text;
  for (const { value } of document.querySelectorAll<HTMLInputElement>("input, textarea"))
    if (value.length > 3) hidden = hidden.replaceAll(value, "…");
  return hidden;
}

/** Sends an error to the API's log. Without the typed client, since that may be what failed to start. */
export function reportToApi(error: unknown): void {
  // Anything else has no stack, and is mostly from another site's script or from an extension.
  if (!(error instanceof Error) || !navigator.onLine) return;
  const heading = `${error.name}: ${error.message}`;
  if (reported.size >= maxReports || reported.has(heading)) return;
  reported.add(heading);

  const report = {
    message: hideTyped(heading).slice(0, limits.browserErrorText),
    // Chromium repeats the message at the top.
    stack: hideTyped(error.stack?.replace(heading, "").trim() ?? "").slice(0, limits.browserErrorText),
    page: location.pathname.slice(0, limits.browserErrorText),
    build: process.env.WEB_BUILD,
  };
  fetch(`${document.documentElement.dataset.apiUrl}/api/v1/browser-errors`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(report),
    credentials: "include",
    keepalive: true,
  }).catch(() => {});
}

export function reportUncaughtErrors(): void {
  addEventListener("error", (event) => reportToApi(event.error));
  addEventListener("unhandledrejection", (event) => reportToApi(event.reason));
}

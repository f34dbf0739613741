import { getDomain } from "tldts";
import type { Config } from "../../env.ts";

/** The pages that may act with a visitor's cookie. */
export function trustedOrigins(config: Config): string[] {
  const origins = [config.WEB_URL, config.API_URL];
  if (config.NODE_ENV === "production") return origins;
  return origins.flatMap((origin) => [
    origin.replace("//127.0.0.1", "//localhost"),
    origin.replace("//localhost", "//127.0.0.1"),
  ]);
}

/** Whether browsers count the API as a third party on the web app's pages. */
export function isCrossSite(config: Config): boolean {
  if (config.COOKIE_SAME_SITE) return config.COOKIE_SAME_SITE === "none";
  return siteOf(config.WEB_URL) !== siteOf(config.API_URL);
}

function siteOf(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  return protocol + (getDomain(hostname, { allowPrivateDomains: true }) ?? hostname);
}

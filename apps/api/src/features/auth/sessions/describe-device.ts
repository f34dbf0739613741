import { english, type Translate } from "@repo/models/language";

/** A name such as "Firefox on macOS", or "curl". The device chooses its `User-Agent`, so it proves nothing. */
export async function describeDevice(
  userAgent: string | null | undefined,
  t: Translate = english,
): Promise<string | null> {
  if (!userAgent) return null;
  if (!userAgent.startsWith("Mozilla/")) return userAgent.match(/^[\w.-]{1,40}/)?.[0] ?? null;
  const { default: bowser } = await import("bowser");
  const { browser, os } = bowser.parse(userAgent.slice(0, 300));
  const name = browser.name?.slice(0, 40) || t("Browser");
  return os.name ? t("{browser} on {system}", { browser: name, system: os.name }) : name;
}

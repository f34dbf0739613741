import { chooseLocale, findLocale, type Translate } from "@repo/models/language";
import { cookies, headers } from "next/headers";
import { localeCookie } from "../language/current-language.ts";
import { loadTranslator } from "../language/load-translator.ts";

/** What the visitor chose, or else what their browser asks for. */
export async function requestLocale(): Promise<string> {
  const chosen = findLocale((await cookies()).get(localeCookie)?.value);
  return chosen ?? chooseLocale((await headers()).get("accept-language"));
}

/**
 * `t` for a server component.
 *
 * @example const t = await serverT();
 */
export async function serverT(): Promise<Translate> {
  return loadTranslator(await requestLocale());
}

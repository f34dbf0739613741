import {
  defaultLocale,
  directionOf,
  findLocale,
  type Phrase,
  type Translate,
  type ValuesFor,
} from "@repo/models/language";
import { browserLocales, formatLocaleOf, loadTranslator, sourceTranslator } from "./load-translator.ts";

/** A cookie, so that the server's first HTML is already in the right language. */
export const localeCookie = "locale";

/** Never set on the server, which renders for many readers at once. */
let current: Translate | undefined;
let wanted: string | undefined;
const listeners = new Set<() => void>();

export const currentTranslator = (): Translate | undefined => current;

export const currentLocale = (): string => (current ?? sourceTranslator).locale;

/** For `Intl` and `toLocaleString`. Someone whose language is not offered keeps their browser's dates and numbers. */
export function formatLocale(): string {
  const [first] = browserLocales();
  const isFallback = first && current?.locale === defaultLocale && !findLocale(first);
  return isFallback ? first : formatLocaleOf(currentLocale());
}

/** `t` for a store or a plain function, in the browser. A component needs `useT`, which also renders it again. */
export function translate<Text extends Phrase>(text: Text, ...values: ValuesFor<Text>): string {
  return (current ?? sourceTranslator)(text, ...values);
}

export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The language that the server rendered the page in. */
export function startWith(t: Translate): void {
  if (typeof window !== "undefined") current ??= t;
}

function readCookie(): string | undefined {
  return findLocale(document.cookie.match(new RegExp(`(?:^|; )${localeCookie}=([\\w-]+)`))?.[1]);
}

/** Shows the page in this language, and has the browser remember it. Rejects if its catalog cannot be loaded. */
export async function showLanguage(locale: string): Promise<void> {
  wanted = locale;
  const t = await loadTranslator(locale);
  if (wanted !== locale) return;
  // Otherwise the server has found this language by itself.
  if (locale !== currentLocale() || readCookie()) {
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain http.
    document.cookie = `${localeCookie}=${locale}; path=/; max-age=31536000; samesite=lax`;
  }
  current = t;
  Object.assign(document.documentElement, { lang: locale, dir: directionOf(locale) });
  for (const listener of listeners) listener();
}

/** The copy of a page that opens offline was rendered without the cookie. */
export async function restoreLanguage(): Promise<void> {
  const saved = readCookie();
  if (saved && !wanted && saved !== currentLocale()) await showLanguage(saved);
}

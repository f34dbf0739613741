import { type Catalog, createTranslator, sourceLocale, type Translate } from "@repo/models/language";

/** Without those that `Intl` refuses: where the system names no language, a browser says `C` or `en-US@posix`. */
export function browserLocales(): string[] {
  return (typeof window === "undefined" ? [] : navigator.languages).flatMap((tag) => {
    try {
      return Intl.getCanonicalLocales(tag);
    } catch {
      return [];
    }
  });
}

/** With the browser's region, if it has one for this language: `en-GB` writes dates unlike `en-US`. */
export function formatLocaleOf(locale: string): string {
  return browserLocales().find((tag) => `${tag}-`.startsWith(`${locale}-`)) ?? locale;
}

export const sourceTranslator: Translate = createTranslator(sourceLocale, {}, formatLocaleOf(sourceLocale));

const loads = new Map<string, Promise<Translate>>();

/** Each catalog is a script of its own, which scripts/write-catalogs.ts has written. The promise is the same each time. */
export function loadTranslator(locale: string): Promise<Translate> {
  const load = loads.get(locale) ?? fetchTranslator(locale);
  loads.set(locale, load);
  return load;
}

async function fetchTranslator(locale: string): Promise<Translate> {
  if (locale === sourceLocale) return sourceTranslator;
  try {
    const { default: catalog }: { default: Catalog } = await import(`./catalogs/${locale}.json`);
    return createTranslator(locale, catalog, formatLocaleOf(locale));
  } catch (error) {
    loads.delete(locale);
    throw error;
  }
}

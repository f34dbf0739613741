import { type Language, languages } from "./languages.ts";

/** The language of the text in the source. It needs no catalog. */
export const sourceLocale = "en";

/** For testing: English, but accented, longer and from right to left. It is given only to those who ask for it. */
export const pseudoLocale = "ar-XB";

/** For whoever asks for no language that is offered. Tests look for English words, so they set `TEST_LOCALE`. */
export const defaultLocale: string =
  globalThis.process?.env.TEST_LOCALE ?? Object.keys(languages)[0] ?? sourceLocale;

export function directionOf(locale: string): Language["dir"] {
  return locale === pseudoLocale ? "rtl" : (languages[locale]?.dir ?? "ltr");
}

/** The offered language that fits a tag best: `es` for `es-MX`, and `pt-BR` for `pt`. */
export function findLocale(tag: string | null | undefined): string | undefined {
  const wanted = `${tag?.trim().toLowerCase()}-`;
  if (wanted === `${pseudoLocale.toLowerCase()}-`) return pseudoLocale;
  const offered = Object.keys(languages).sort((a, b) => b.length - a.length);
  return (
    offered.find((locale) => wanted.startsWith(`${locale.toLowerCase()}-`)) ??
    offered.find((locale) => wanted.startsWith(`${locale.split("-")[0]}-`))
  );
}

/** @example chooseLocale("fr-CH, fr;q=0.9, es;q=0.8, en;q=0.5") === "es" */
export function chooseLocale(acceptLanguage: string | null | undefined): string {
  const ranges = (acceptLanguage ?? "").split(",", 50).map((range) => {
    const [tag, weight = "1"] = range.split(/;\s*q=/i);
    return { locale: findLocale(tag), weight: Number(weight) };
  });
  const [best] = ranges
    .filter(({ locale, weight }) => locale && weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return best?.locale ?? defaultLocale;
}

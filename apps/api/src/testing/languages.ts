import { english, languages, type Phrase } from "@repo/models/language";
import { expect } from "vitest";
import { translatorFor } from "../core/language.ts";

/** Fails if the catalog lacks it, since English would then pass for Spanish. */
export function inSpanish(phrase: Phrase): string {
  const translated = translatorFor("es")(phrase);
  expect(translated, "Its Spanish is missing from the catalog").not.toBe(english(phrase));
  return translated;
}

export const inBoth = (phrase: Phrase): { en: string; es: string } => ({
  en: english(phrase),
  es: inSpanish(phrase),
});

/** A project may stop offering either. */
export const offersBoth: boolean = "en" in languages && "es" in languages;

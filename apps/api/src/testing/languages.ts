import { english, type Phrase } from "@repo/models/language";
import { expect } from "vitest";
import { translatorFor } from "../core/language.ts";

/** Fails if the catalog lacks it, since English would then pass for Spanish. */
export function inSpanish(phrase: Phrase): string {
  const translated = translatorFor("es")(phrase);
  expect(translated, "Its Spanish is missing from the catalog").not.toBe(english(phrase));
  return translated;
}

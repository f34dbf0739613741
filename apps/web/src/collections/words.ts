import type { Translate } from "@repo/models/language";
import { currentLocale } from "../language/current-language.ts";

// A declaration's words are translated in one spelling. These fit a translation to the place where it stands.

export const capitalize = (t: Translate, text: string): string =>
  text.replace(/^./u, (letter) => letter.toLocaleUpperCase(t.locale));

/** A label in the middle of a sentence. German and Luxembourgish keep the capitals of their nouns. */
export const midSentence = (t: Translate, label: string): string =>
  /^(de|lb)\b/.test(t.locale) ? label : label.toLocaleLowerCase(t.locale);

/** "a, b, c", with the language's own commas. */
export const enumerate = (items: string[]): string =>
  items.length > 1
    ? new Intl.ListFormat(currentLocale(), { style: "narrow" }).format(items)
    : (items[0] ?? "");

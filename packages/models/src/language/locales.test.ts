import { expect, test, vi } from "vitest";
import { chooseLocale } from "./locales.ts";

vi.mock("./languages.ts", () => ({ languages: { en: {}, es: {}, "pt-BR": {}, zh: {}, "zh-Hant": {} } }));

test.for([
  [undefined, "en"],
  ["*", "en"],
  ["de, fr;q=0.9", "en"],
  ["ES-mx", "es"],
  ["de, es;q=0.8, en;q=0.5", "es"],
  ["en;q=0.3, es; Q=0.4", "es"],
  ["es;q=0", "en"],
  ["est", "en"],
  ["pt-PT", "pt-BR"],
  ["zh-Hant-TW", "zh-Hant"],
  ["zh-CN", "zh"],
  ["ar", "en"],
  ["ar-XB", "ar-XB"],
  ["constructor, ../es, ;q=x,,", "en"],
])("Accept-Language: %s gets %s", ([header, locale]) => {
  expect(chooseLocale(header)).toBe(locale);
});

import { defaultLocale } from "@repo/models/language";
import { expect, test, vi } from "vitest";
import { formatLocale, showLanguage } from "./current-language.ts";

test.each([
  { browser: ["fo-FO"], formats: "fo-FO" },
  { browser: ["C"], formats: defaultLocale },
  { browser: [`${defaultLocale}-US@posix`], formats: defaultLocale },
  { browser: [], formats: defaultLocale },
])(
  "a browser that asks for $browser gets the dates and numbers of $formats",
  async ({ browser, formats }) => {
    vi.spyOn(navigator, "languages", "get").mockReturnValue(browser);
    await showLanguage(defaultLocale);

    expect(formatLocale()).toBe(formats);
  },
);

/**
 * The languages that the product offers, by their BCP 47 tags. Whoever asks for none of them gets the first.
 * `pnpm i18n:add fr` adds one. Delete a line to stop offering it.
 */
export const languages: Record<string, Language> = {
  en: { name: "English", dir: "ltr" },
  es: { name: "Español", dir: "ltr" },
};

export type Language = { name: string; dir: "ltr" | "rtl" };

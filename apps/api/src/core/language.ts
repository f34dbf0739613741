import { readCatalog } from "@repo/locales";
import { createTranslator, defaultLocale, findLocale, type Translate } from "@repo/models/language";

const translators = new Map<string, Translate>();

/**
 * `t` for one reader. The API has no current language, so one request's can never reach another's.
 *
 * @example const t = translatorFor(user.locale); await sendMail?.({ to, locale: t.locale, subject: t("Your export"), text });
 */
export function translatorFor(wanted: string | null | undefined): Translate {
  const locale = findLocale(wanted) ?? defaultLocale;
  const t = translators.get(locale) ?? createTranslator(locale, readCatalog(locale));
  translators.set(locale, t);
  return t;
}

import { limits } from "@repo/models";
import { type Notice, translatorFor } from "#kit";
import { toCanonicalNumber } from "./phone-numbers.ts";

export function codeText(phoneNumber: string, code: string, locale?: string): Notice {
  const t = translatorFor(locale);
  const text = t(
    "Your sign-in code is {code}. It works for {minutes, plural, one {# minute} other {# minutes}}.",
    { code, minutes: limits.phoneCodeSeconds / 60 },
  );
  return { to: toCanonicalNumber(phoneNumber), locale: t.locale, text };
}

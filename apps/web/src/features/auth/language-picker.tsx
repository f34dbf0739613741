import { languages } from "@repo/models/language";
import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { useT } from "#kit";
import { LanguageStore } from "./language-store.ts";

/** For visitors who are not signed in. A product with one language shows nothing. */
export function LanguagePicker(): ReactNode {
  const t = useT();
  const { choose } = LanguageStore.useRead();
  if (Object.keys(languages).length < 2) return null;

  return (
    <div className="absolute inset-e-2 top-1 flex items-center gap-1 text-muted">
      <Languages className="size-4" />
      <select
        aria-label={t("Language")}
        value={t.locale}
        onChange={(event) => choose(event.target.value)}
        className="field-sizing-content h-10 cursor-pointer rounded-lg px-1.5 text-base md:text-sm"
      >
        {Object.entries(languages).map(([locale, { name }]) => (
          <option key={locale} value={locale} lang={locale} className="bg-surface text-ink">
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

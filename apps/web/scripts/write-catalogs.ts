import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readCatalog } from "@repo/locales";
import { languages, pseudoLocale, sourceLocale } from "@repo/models/language";

const folder = join(import.meta.dirname, "../src/language/catalogs");

/** Turns the translators' PO files into the JSON that pages load. Git ignores it. */
export function writeCatalogs(): void {
  const locales = [...Object.keys(languages), pseudoLocale].filter((locale) => locale !== sourceLocale);
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(folder)) {
    if (!locales.includes(file.replace(/\.json$/, ""))) rmSync(join(folder, file), { force: true });
  }
  for (const locale of locales) {
    writeFileSync(
      join(folder, `${locale}.json`),
      JSON.stringify(readCatalog(locale, { isForBrowser: true })),
    );
  }
}

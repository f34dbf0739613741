import { existsSync, globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type Catalog, messageKey, pseudoLocale } from "@repo/models/language";
import { type PoItem, parsePo } from "pofile-ts";
import { findFault } from "./check-translation.ts";
import { toPseudo } from "./pseudo.ts";

/** By the package's name, since this code may have been bundled into an app. */
export function findCatalogsDir(): string {
  return join(createRequire(import.meta.url).resolve("@repo/locales"), "../../catalogs");
}

export function readEntries(file: string): PoItem[] {
  return existsSync(file) ? parsePo(readFileSync(file, "utf8")).items : [];
}

/** An entry's translation, unless it is empty, marked for review, or broken. */
export function translationOf({ msgid, msgstr: [text], flags, obsolete }: PoItem): string | undefined {
  return !text || flags.fuzzy || obsolete || findFault(msgid, text) ? undefined : text;
}

export function isOnlyInApi({ references }: PoItem): boolean {
  // Translators' tools put several on one line.
  const files = references.flatMap((line) => line.split(/\s+/));
  return files.length > 0 && files.every((file) => file.startsWith("apps/api/"));
}

type Options = {
  /** Leaves out what only the API says. */
  isForBrowser?: boolean;
  folder?: string;
};

/** The template's translations, and over them the project's own. */
export function readCatalog(
  locale: string,
  { isForBrowser, folder = findCatalogsDir() }: Options = {},
): Catalog {
  const isPseudo = locale === pseudoLocale;
  const files = isPseudo ? globSync("**/*.po", { cwd: folder }) : [`template/${locale}.po`, `${locale}.po`];
  const catalog: Catalog = {};

  for (const entry of files.flatMap((file) => readEntries(join(folder, file)))) {
    const text = isPseudo ? toPseudo(entry.msgid) : translationOf(entry);
    if (text && !(isForBrowser && isOnlyInApi(entry))) catalog[messageKey(entry.msgid, entry.msgctxt)] = text;
  }
  return catalog;
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageKey } from "@repo/models/language";
import { createItem, type PoFile, type PoItem, parsePo, stringifyPo } from "pofile-ts";
import { findFault } from "../check-translation.ts";
import { isOnlyInApi, readEntries, translationOf } from "../read-catalog.ts";
import type { Message } from "./message.ts";

type Options = {
  folder: string;
  /** Writes the template's own catalog, which a project leaves alone so that updates never conflict with it. */
  isTemplate?: boolean;
  /** Only reports. */
  isDryRun?: boolean;
};

/** `missing` is shown in English. So is what `faults` name. */
export type Report = {
  file: string;
  total: number;
  missing: string[];
  faults: string[];
  isOutdated: boolean;
};

const keyOf = ({ msgid, msgctxt }: PoItem): string => messageKey(msgid, msgctxt);

/** One entry for each message, with all the files that it is in. Line numbers would change at every edit. */
function toEntries(messages: Message[]): Map<string, PoItem> {
  const entries = new Map<string, PoItem>();
  for (const { text, context = null, file } of messages) {
    const key = messageKey(text, context);
    const entry = entries.get(key) ?? { ...createItem(), msgid: text, msgctxt: context, msgstr: [""] };
    if (entry.msgid !== text)
      throw new Error(`"${text}" and "${entry.msgid}" have the same hash. Reword one.`);
    if (!entry.references.includes(file)) entry.references.push(file);
    entries.set(key, entry);
  }
  return entries;
}

/** The parser skips what it cannot read, and writing the file again would then lose it. */
function readStrictly(file: string): PoFile {
  const text = readFileSync(file, "utf8");
  const lines = text.split("\n").map((line) => line.trim());
  const index = lines.findIndex((line) => !/^(#.*|(msg\S+\s+)?".*")?$/.test(line));
  if (index < 0) return parsePo(text);
  throw new Error(
    `${file}:${index + 1} cannot be read. A line is a # comment, or text in double quotes, as in msgstr "Hola".`,
  );
}

function openCatalog(file: string, locale: string): PoFile {
  if (existsSync(file)) return readStrictly(file);
  const headers = { Language: locale, "MIME-Version": "1.0", "Content-Type": "text/plain; charset=utf-8" };
  // Reading fills in the other headers, which would otherwise appear at the second run.
  return parsePo(stringifyPo({ headers, items: [] }));
}

/** The keys that the template translates. One that it uses only in the API does not reach the project's pages. */
function findInherited(templateFile: string, entries: Map<string, PoItem>): Set<string> {
  const serves = (given: PoItem): boolean =>
    !isOnlyInApi(given) || isOnlyInApi(entries.get(keyOf(given)) ?? given);
  return new Set(readEntries(templateFile).filter(translationOf).filter(serves).map(keyOf));
}

/** Gives a language's catalog an entry for each message that the template does not translate. No translation is lost. */
export function updateCatalog(locale: string, messages: Message[], options: Options): Report {
  const { folder, isTemplate, isDryRun } = options;
  const templateFile = join(folder, "template", `${locale}.po`);
  const file = isTemplate ? templateFile : join(folder, `${locale}.po`);
  const catalog = openCatalog(file, locale);
  const before = new Map(catalog.items.map((entry) => [keyOf(entry), entry]));
  const entries = toEntries(messages);
  const inherited = isTemplate ? new Set() : findInherited(templateFile, entries);

  const used = [...entries]
    .filter(([key]) => !inherited.has(key) || before.get(key)?.msgstr[0])
    .map(([key, entry]) => ({ ...entry, ...before.get(key), references: entry.references, obsolete: false }));
  // Commented out, as gettext does it, in case the text comes back.
  const unused = catalog.items
    .filter((entry) => !isTemplate && !entries.has(keyOf(entry)) && entry.msgstr[0])
    .map((entry) => ({ ...entry, references: [], obsolete: true }));

  const items = [...used, ...unused];
  const text = stringifyPo({ ...catalog, items }, { foldLength: 0 });
  const isOutdated = existsSync(file) ? text !== readFileSync(file, "utf8") : items.length > 0;
  if (isOutdated && !isDryRun) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  return {
    file,
    isOutdated,
    total: entries.size,
    missing: used
      .filter((entry) => !translationOf(entry) && !inherited.has(keyOf(entry)))
      .map(({ msgid }) => msgid),
    faults: used.flatMap(({ msgid, msgstr: [text = ""] }) => {
      const fault = findFault(msgid, text);
      return fault ? `"${msgid}": ${fault}` : [];
    }),
  };
}

import { join, relative } from "node:path";
import { sourceLocale } from "@repo/models/language";
import { findCatalogsDir } from "../read-catalog.ts";
import { findMessages } from "./find-messages.ts";
import { updateCatalog } from "./update-catalog.ts";

export const root: string = join(import.meta.dirname, "../../../..");

/** The catalog has the rest. */
const maxListed = 40;

/** Updates the languages' catalogs, and prints what they lack. Resolves to whether they are complete. */
export async function extract(
  locales: string[],
  options: { isTemplate?: boolean; isDryRun?: boolean } = {},
): Promise<boolean> {
  const { messages, templates } = await findMessages(root);
  let isComplete = true;

  for (const locale of locales.filter((locale) => locale !== sourceLocale)) {
    const { file, total, missing, faults, isOutdated } = updateCatalog(locale, messages, {
      folder: findCatalogsDir(),
      ...options,
    });
    if (missing.length === 0) console.log(`${locale}: all ${total} messages are translated.`);
    else
      console.log(
        `${locale}: ${missing.length} of ${total} messages are missing. Translate them in ${relative(root, file)}`,
      );
    for (const text of missing.slice(0, maxListed)) console.log(`  ${text}`);
    if (missing.length > maxListed) console.log(`  and ${missing.length - maxListed} more`);
    for (const fault of faults) console.log(`  Not used, the translation of ${fault}`);
    // By its references, a project drops the messages of the examples that it leaves out.
    const isStale = options.isTemplate && options.isDryRun && isOutdated;
    if (isStale) console.log("  The catalog is out of date. Run pnpm i18n:extract --template.");
    isComplete &&= missing.length === 0 && faults.length === 0 && !isStale;
  }
  for (const place of templates)
    console.log(`${place} stays English. Write {name} and pass values, in place of \${…}.`);
  return isComplete && templates.length === 0;
}

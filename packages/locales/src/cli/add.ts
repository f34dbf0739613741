import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { languages } from "@repo/models/language";
import { addToList, describeLanguage } from "../extract/add-language.ts";
import { extract, root } from "../extract/extract.ts";

const list = "packages/models/src/language/languages.ts";

try {
  const [tag, ...rest] = process.argv.slice(2);
  if (!tag || tag.startsWith("-") || rest.length > 0)
    throw new Error("Name one language by its tag: pnpm i18n:add fr");
  const language = describeLanguage(tag);
  if (languages[language.locale]) throw new Error(`${language.name} is in ${list} already.`);

  const source = addToList(readFileSync(join(root, list), "utf8"), language);
  await extract([language.locale]);
  writeFileSync(join(root, list), source);
  console.log(`Added ${language.name} to ${list}. If \`pnpm dev\` is running, restart it.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

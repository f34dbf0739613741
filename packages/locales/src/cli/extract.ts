import { parseArgs } from "node:util";
import { languages } from "@repo/models/language";
import { extract } from "../extract/extract.ts";

const usage = `Usage: pnpm i18n:extract [--check]
Adds new messages to each language's catalog, and lists those that are not translated.

  --check     Writes nothing, and fails if any is missing
  --template  For the template's maintainers: updates its own catalogs`;

try {
  const flag = { type: "boolean" } as const;
  const { values } = parseArgs({ options: { check: flag, template: flag, help: flag } });
  if (values.help) console.log(usage);
  else {
    const isComplete = await extract(Object.keys(languages), {
      isDryRun: values.check,
      isTemplate: values.template,
    });
    if (values.check && !isComplete) process.exitCode = 1;
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

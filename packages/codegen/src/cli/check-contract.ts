import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { featureContracts } from "@repo/models";
import { findBreaks } from "../compatibility/find-breaks.ts";
import { type Description, describeContract } from "../description/describe-contract.ts";
import { toJson } from "../files.ts";
import { run } from "./run.ts";

const update = "`pnpm contract:check --update`";

await run(async () => {
  const { values } = parseArgs({
    options: {
      update: { type: "boolean" },
      baseline: { type: "string", default: join(import.meta.dirname, "../../contract-baseline.json") },
    },
  });
  const current = describeContract(featureContracts);

  if (values.update) {
    await writeFile(values.baseline, toJson(current));
    console.log("The baseline now matches the contract. Commit it.");
    return;
  }

  const baseline = await readBaseline(values.baseline);
  const breaks = findBreaks(baseline, current);
  if (breaks.length > 0) {
    const list = breaks.map((sentence) => `  - ${sentence}`).join("\n");
    throw new Error(
      `The contract breaks existing clients:\n\n${list}\n\nIf that is on purpose, run ${update}.`,
    );
  }
  console.log("The contract breaks no existing client.");
  if (findBreaks(current, baseline).length > 0) {
    console.log(`It has additions. Once clients may rely on them, protect them with ${update}.`);
  }
});

async function readBaseline(path: string): Promise<Description> {
  if (!existsSync(path)) throw new Error(`There is no baseline at ${path}. Create it with ${update}.`);
  try {
    return JSON.parse(await readFile(path, "utf8"));
  } catch {
    throw new Error(`${path} is not valid JSON. Restore it from git, or replace it with ${update}.`);
  }
}

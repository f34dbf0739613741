import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { featureContracts } from "@repo/models";
import { describeContract } from "../description/describe-contract.ts";
import { generate, outputs, writeOutput } from "../generate.ts";
import { run } from "./run.ts";

const usage = `Usage: pnpm generate [options]

  --out <folder>   where to write (default: generated/)
  --only <output>  one of ${Object.keys(outputs).join(", ")}; may be repeated
  --lang <name>    also write models in one of quicktype's languages; may be repeated
  --url <address>  the API's address in the documents (default: http://localhost:4000)`;

await run(async () => {
  const { values } = parseArgs({
    options: {
      out: { type: "string", default: join(import.meta.dirname, "../../../../generated") },
      only: { type: "string", multiple: true, default: Object.keys(outputs) },
      lang: { type: "string", multiple: true, default: [] },
      url: { type: "string", default: "http://localhost:4000" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(usage);
  if (!/^https?:$/.test(URL.parse(values.url)?.protocol ?? "")) {
    throw new Error("--url must be an address like https://api.example.com.");
  }

  const options = { only: values.only, languages: values.lang, apiUrl: values.url };
  const files = await generate(describeContract(featureContracts), options);
  // pnpm runs scripts in the root, and keeps the folder where the command was typed in INIT_CWD.
  const out = resolve(process.env.INIT_CWD ?? ".", values.out);
  await writeOutput(out, files);
  console.log(`Wrote ${Object.keys(files).length} files to ${out}`);
});

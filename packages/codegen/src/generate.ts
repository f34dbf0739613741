import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { buildDartPackage } from "./dart/package.ts";
import type { Description } from "./description/describe-contract.ts";
import { buildAsyncApi } from "./documents/asyncapi.ts";
import { buildJsonSchema } from "./documents/json-schema.ts";
import { buildOpenApi } from "./documents/openapi.ts";
import { type Files, toJson } from "./files.ts";
import { buildPythonPackage } from "./python/package.ts";
import { buildModels } from "./quicktype.ts";
import { buildTypeScriptPackage } from "./typescript-package.ts";

export type GenerateOptions = {
  /** Names of `outputs`. */
  only: string[];
  /** More of quicktype's languages. */
  languages: string[];
  apiUrl: string;
};

export const outputs: Record<string, (description: Description, apiUrl: string) => Promise<Files>> = {
  documents: async (description, apiUrl) => ({
    "openapi.json": toJson(buildOpenApi(description, apiUrl)),
    "asyncapi.json": toJson(buildAsyncApi(description, apiUrl)),
    "schema.json": toJson(buildJsonSchema(description)),
  }),
  python: async (description) => inFolder("python", buildPythonPackage(description)), // part: python
  dart: async (description) => inFolder("dart", buildDartPackage(description)),
  typescript: async () => inFolder("typescript", await buildTypeScriptPackage()),
};

/** Builds everything in memory, so that a failure leaves the last output as it was. */
export async function generate(description: Description, options: GenerateOptions): Promise<Files> {
  const files: Files = {};
  for (const language of options.languages) {
    const models =
      language === "dart"
        ? { "models.dart": buildDartPackage(description)["models.dart"] }
        : await buildModels(description, language);
    Object.assign(files, inFolder(`models/${language}`, models));
  }
  for (const name of options.only) {
    const build = Object.hasOwn(outputs, name) && outputs[name];
    if (!build)
      throw new Error(`There is no output "${name}". Choose from ${Object.keys(outputs).join(", ")}.`);
    Object.assign(files, await build(description, options.apiUrl));
  }
  return files;
}

/** Writes `files`, and deletes what an earlier run left beside them. Anything else in `out` stays. */
export async function writeOutput(out: string, files: Files): Promise<void> {
  const listPath = join(out, ".generated.json");
  const earlier: string[] = existsSync(listPath) ? JSON.parse(await readFile(listPath, "utf8")) : [];
  const folders = new Set(Object.keys(files).map(dirname));
  const isReplaced = (path: string): boolean => folders.has(dirname(path));

  const foreign = Object.keys(files).find((path) => !earlier.includes(path) && existsSync(join(out, path)));
  if (foreign) throw new Error(`${join(out, foreign)} was not generated. Move it, or choose another --out.`);

  for (const path of earlier.filter(isReplaced)) await rm(join(out, path), { force: true });
  await mkdir(out, { recursive: true });
  await writeFile(
    listPath,
    toJson([...earlier.filter((path) => !isReplaced(path)), ...Object.keys(files)].toSorted()),
  );
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(out, path)), { recursive: true });
    await writeFile(join(out, path), text);
  }
}

function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Description } from "../description/describe-contract.ts";
import type { Files } from "../files.ts";
import { project } from "../project.ts";
import { renderCalls } from "./calls.ts";
import { renderModels } from "./models.ts";
import { renderStandaloneNames } from "./standalone-names.ts";
import { header } from "./syntax.ts";
import { createDartTypes } from "./types.ts";

/** The part of the package that is the same for every contract. */
const runtime = join(import.meta.dirname, "../../dart");

const packageName = project.packageName.replaceAll("-", "_");

const pubspec = `name: ${packageName}
description: ${JSON.stringify(`Typed client for the ${project.title} API`)}
version: ${project.version}
publish_to: none
environment:
  sdk: ^3.0.0
`;

const library = `${header}
export "src/calls.dart";
export "src/client.dart";
export "src/error.dart" show ApiError;
export "src/http.dart" show ApiFile;
export "src/io_transport.dart";
export "src/models.dart";
export "src/transport.dart";
`;

export function buildDartPackage(description: Description): Files & { "models.dart": string } {
  const types = createDartTypes(description);
  // First, so that what the models share with the calls' arguments is named after a model.
  renderModels(types);
  const ofModels = [...types.declared];
  const calls = renderCalls(description, types);
  const models = renderModels(types);
  const copied = readdirSync(runtime).map((name) => [
    `lib/src/${name}`,
    readFileSync(join(runtime, name), "utf8"),
  ]);

  return {
    ...Object.fromEntries(copied),
    "pubspec.yaml": pubspec,
    [`lib/${packageName}.dart`]: library,
    "lib/models.dart": `${header}\nexport "src/models.dart";\n`,
    "lib/src/calls.dart": calls,
    "lib/src/models.dart": `${header}\n\n${models}`,
    "models.dart": `${header}\nimport "dart:convert";\n\n${models}\n${renderStandaloneNames(ofModels)}`,
  };
}

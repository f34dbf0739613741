import {
  defaultTargetLanguages,
  InputData,
  isLanguageName,
  JSONSchemaInput,
  languageNamed,
  quicktypeMultiFile,
} from "quicktype-core";
import type { Description } from "./description/describe-contract.ts";
import { type NamedSchemas, resolve, rewriteRefs, type Schema } from "./description/schema.ts";
import type { Files } from "./files.ts";

/** The models and the enum of event names in one of quicktype's languages. No client comes with them. */
export async function buildModels(description: Description, languageName: string): Promise<Files> {
  const { schemas } = description;
  if (!isLanguageName(languageName)) {
    const known = defaultTargetLanguages.map((language) => language.names[0]).join(", ");
    throw new Error(`quicktype has no language "${languageName}". It has ${known}.`);
  }
  const lang = languageNamed(languageName);

  const definitions = mapValues(schemas, (schema) => forQuicktype(schema, schemas));
  const schema = JSON.stringify(rewriteRefs({ definitions }, (name) => `#/definitions/${name}`));

  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name: "models", schema, uris: ["models#/definitions/"] });
  const inputData = new InputData();
  inputData.addInput(input);

  const outputFilename = `models.${lang.extension}`;
  const results = await quicktypeMultiFile({ lang, inputData, outputFilename });
  return Object.fromEntries([...results].map(([name, { lines }]) => [name, lines.join("\n")]));
}

function forQuicktype(schema: Schema, named: NamedSchemas): Schema {
  const adapt = (part: Schema): Schema => forQuicktype(part, named);
  // quicktype's enums throw on an unknown value, so one that is meant to grow stays a string.
  const { type, enum: values } = resolve(schema, named);
  if ("x-fallback" in schema && values) {
    return { type, description: `One of ${values.join(", ")}, or a newer value.` };
  }
  return {
    ...schema,
    anyOf: schema.anyOf?.map(adapt),
    oneOf: schema.oneOf?.map(adapt),
    items: schema.items && adapt(schema.items),
    properties: schema.properties && mapValues(schema.properties, adapt),
    // An open object would become a map of anything.
    additionalProperties: schema.additionalProperties
      ? adapt(schema.additionalProperties)
      : schema.properties && false,
  };
}

function mapValues(schemas: NamedSchemas, map: (schema: Schema) => Schema): NamedSchemas {
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, map(schema)]));
}

import {
  defaultTargetLanguages,
  InputData,
  isLanguageName,
  JSONSchemaInput,
  languageNamed,
  quicktypeMultiFile,
} from "quicktype-core";
import type { Description } from "./description/describe-contract.ts";
import { findReceivedNames } from "./description/received-names.ts";
import {
  inexpressible,
  membersOf,
  type NamedSchemas,
  resolve,
  rewriteRefs,
  type Schema,
} from "./description/schema.ts";
import type { Files } from "./files.ts";

/** The models and the enum of event names in one of quicktype's languages. No client comes with them. */
export async function buildModels(description: Description, languageName: string): Promise<Files> {
  const { schemas } = description;
  if (!isLanguageName(languageName)) {
    const known = defaultTargetLanguages.map((language) => language.names[0]).join(", ");
    throw new Error(`quicktype has no language "${languageName}". It has ${known}.`);
  }
  const lang = languageNamed(languageName);

  const received = findReceivedNames(description);

  const adapt = (given: Schema, name: string): Schema => {
    const isDart = languageName === "dart";
    const isOnlySent = !received.has(name.replace(/\..*/, ""));
    const schema = isDart && isOnlySent ? byIdAlone(given, schemas) : given;
    if (isDart) checkDartCanType(schema, name, schemas);
    return forQuicktype(schema, schemas, (part, key) => adapt(part, key ? `${name}.${key}` : name));
  };
  const definitions = mapValues(schemas, adapt);
  const schema = JSON.stringify(rewriteRefs({ definitions }, (name) => `#/definitions/${name}`));

  const input = new JSONSchemaInput(undefined);
  await input.addSource({ name: "models", schema, uris: ["models#/definitions/"] });
  const inputData = new InputData();
  inputData.addInput(input);

  const outputFilename = `models.${lang.extension}`;
  const results = await quicktypeMultiFile({ lang, inputData, outputFilename });
  return Object.fromEntries([...results].map(([name, { lines }]) => [name, lines.join("\n")]));
}

function forQuicktype(
  schema: Schema,
  named: NamedSchemas,
  adapt: (part: Schema, key?: string) => Schema,
): Schema {
  // quicktype's enums throw on an unknown value, so one that is meant to grow stays a string.
  const { type, enum: values } = resolve(schema, named);
  if ("x-fallback" in schema && values) {
    return { type, description: `One of ${values.join(", ")}, or a newer value.` };
  }
  return {
    ...schema,
    anyOf: schema.anyOf?.map((member) => adapt(member)),
    oneOf: schema.oneOf?.map((member) => adapt(member)),
    items: schema.items && adapt(schema.items),
    properties: schema.properties && mapValues(schema.properties, adapt),
    // An open object would become a map of anything.
    additionalProperties: schema.additionalProperties
      ? adapt(schema.additionalProperties)
      : schema.properties && false,
  };
}

/** Where a write takes an id or an object with that id, as for a file, the id alone will do. */
function byIdAlone(schema: Schema, named: NamedSchemas): Schema {
  const members = membersOf(schema);
  const rest = members.filter((member) => !resolve(member, named).required?.includes("id"));
  const hasChoice = rest.length < members.length && rest.some(({ format }) => format === "uuid");
  return hasChoice ? { description: schema.description, anyOf: rest } : schema;
}

/** Dart has no unions, and quicktype would write `dynamic`. */
function checkDartCanType(schema: Schema, name: string, named: NamedSchemas): void {
  const members = membersOf(schema).flatMap((member) => membersOf(resolve(member, named)));
  const types = new Set(members.map((member) => member.type).filter((type) => type !== "null"));
  if (types.size > 1) throw inexpressible(name, `Dart has no type for ${[...types].join(" or ")}`);
  if (schema.prefixItems) throw inexpressible(name, "quicktype's Dart has no tuples");
}

function mapValues(schemas: NamedSchemas, map: (schema: Schema, name: string) => Schema): NamedSchemas {
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, map(schema, name)]));
}

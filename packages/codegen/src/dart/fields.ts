import { type Field, resolve } from "../description/schema.ts";
import { identifier, literal } from "./syntax.ts";
import { type DartTypes, orNull, type Place, unlessNull } from "./types.ts";

/** The code for one field of a model, or one argument of a method. */
export type DartField = {
  /** Its variable, and the flag that tells null from absent if it can be either. */
  variables: { name: string; type: string; isRequired: boolean; initial?: string; description?: string }[];
  /** Arguments of the constructor, from the map `$json`. */
  reads: string[];
  /** Its entry in a map of JSON. */
  write: string;
};

export function toDartField(
  { name: key, schema, isRequired }: Field,
  types: DartTypes,
  place: Omit<Place, "field">,
): DartField {
  const type = types.typeOf(schema, { ...place, field: key });
  const [name, quoted] = [identifier(key), literal(key)];
  const flag = `${name.replace(/_$/, "")}IsNull`;
  const mayBeNull = type.isNullable || !isRequired;
  const hasFlag = type.isNullable && !isRequired;

  // So that a server which is older than the field can still be read.
  const { default: initial, "x-fallback": fallback } = resolve(schema, types.named);
  const missing = isRequired ? (initial ?? fallback ?? undefined) : undefined;
  const json =
    missing === undefined
      ? `$json[${quoted}]`
      : `($json.containsKey(${quoted}) ? $json[${quoted}] : ${literal(missing)})`;

  // Likewise, code that is older than the field can still make the model.
  const constant = initial === null ? "null" : missing === undefined ? undefined : type.constant?.(missing);
  const preset = isRequired ? constant : undefined;

  const entry = `${quoted}: ${mayBeNull ? unlessNull(type.write, name) : type.write(name)}`;
  return {
    variables: [
      {
        name,
        type: mayBeNull ? orNull(type) : type.name,
        isRequired: isRequired && !preset,
        initial: preset,
        description: schema.description,
      },
      ...(hasFlag
        ? [
            {
              name: flag,
              type: "bool",
              isRequired: false,
              initial: "false",
              description: `Whether [${name}] is null, and not just left out.`,
            },
          ]
        : []),
    ],
    reads: [
      `${name}: ${mayBeNull ? unlessNull(type.read, json) : type.read(json)}`,
      ...(hasFlag ? [`${flag}: $json.containsKey(${quoted}) && $json[${quoted}] == null`] : []),
    ],
    write: isRequired ? entry : `if (${name} != null${hasFlag ? ` || ${flag}` : ""}) ${entry}`,
  };
}

export const variablesOf = (fields: DartField[]): DartField["variables"] =>
  fields.flatMap(({ variables }) => variables);

/** `prefix` is its type, or `this.` in a constructor. */
export const toParameter = (
  { name, isRequired, initial }: DartField["variables"][number],
  prefix: string,
): string => `${isRequired ? "required " : ""}${prefix}${name}${initial ? ` = ${initial}` : ""}`;

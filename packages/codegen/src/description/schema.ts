/** The part of JSON Schema that zod writes. */
export type Schema = {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  /** From zod's `.catch()`: what a reader uses in place of a value that it does not know. */
  "x-fallback"?: unknown;
  /** Any JSON, on purpose: see `FieldValues` in the models. */
  "x-any"?: true;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | false;
  propertyNames?: Schema;
  items?: Schema | false;
  prefixItems?: Schema[];
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
};

export type NamedSchemas = Record<string, Schema>;

export type Field = { name: string; schema: Schema; isRequired: boolean };

const refPrefix = "#/$defs/";

export const refTo = (name: string): Schema => ({ $ref: refPrefix + name });

export const nameOf = (schema: Schema): string | undefined => schema.$ref?.slice(refPrefix.length);

/** Replaces a reference with what it names, keeping what stands beside it. */
export function resolve(schema: Schema, named: NamedSchemas): Schema {
  const name = nameOf(schema);
  if (name === undefined) return schema;
  const { $ref: _, ...own } = schema;
  return resolve({ ...named[name], ...own }, named);
}

/** The members of a union, however it is spelled. Any other schema is its own only member. */
export function membersOf(schema: Schema): Schema[] {
  const { anyOf, oneOf, ...shared } = schema;
  const members = anyOf ?? oneOf;
  if (members) return members.flatMap((member) => membersOf({ ...shared, ...member }));
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  return [schema];
}

export function fieldsOf(schema: Schema | undefined, named: NamedSchemas): Field[] {
  const { properties = {}, required = [] } = resolve(schema ?? {}, named);
  return Object.entries(properties).map(([name, field]) => ({
    name,
    schema: field,
    isRequired: required.includes(name),
  }));
}

/** The API reads a missing body as `{}`. */
export function mayBeLeftOut(body: Schema, named: NamedSchemas): boolean {
  const { type, required = [] } = resolve(body, named);
  return type === "object" && required.length === 0;
}

/** The values of an enum or a literal. */
export function valuesOf(schema: Schema): unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
}

/** A copy of `value` in which each reference is what `rewrite` makes of the name that it had. */
export function rewriteRefs<Value>(value: Value, rewrite: (name: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (key, $ref) =>
    key === "$ref" && typeof $ref === "string" ? rewrite($ref.slice(refPrefix.length)) : $ref,
  );
}

/** Says which schema has no equivalent in an output, where a generator could have written `any`. */
export function inexpressible(name: string, reason: string): Error {
  return new Error(`Cannot express the schema ${name}: ${reason}. Change it in packages/models.`);
}

import type { Description } from "../description/describe-contract.ts";
import { precisionOf } from "../description/precision.ts";
import { findReceivedNames } from "../description/received-names.ts";
import {
  membersOf,
  type NamedSchemas,
  nameOf,
  resolve,
  type Schema,
  valuesOf,
} from "../description/schema.ts";
import { literal, titleCase, typeName } from "./syntax.ts";

/** `read` and `write` make the code that turns JSON into such a value, and back. Neither takes null. */
export type DartType = {
  name: string;
  isNullable?: boolean;
  read(json: string): string;
  write(value: string): string;
  /** The constant for a default, where Dart has one. */
  constant?(json: unknown): string | undefined;
};

/** Where a schema stands. One with no name of its own is called after that. */
export type Place = { owner: string; field: string; isReceived: boolean };

/** A class or an enum. Dart has no unions, so one of objects has several `members`, and becomes one class. */
export type Declared = {
  name: string;
  members: Schema[];
  options?: string[];
  isReceived: boolean;
  field?: string;
};

export type DartTypes = {
  named: NamedSchemas;
  /** It grows as `typeOf` meets schemas with no name. */
  declared: Declared[];
  typeOf(schema: Schema, place: Place): DartType;
};

const asItIs = (name: string): DartType => ({
  name,
  read: (json) => `${json} as ${name}`,
  write: String,
  constant: literal,
});

/** For a union of different kinds of JSON, which Dart has no type for. */
const anything: DartType = { name: "dynamic", read: String, write: String };

const scalars: Record<string, DartType> = {
  string: asItIs("String"),
  boolean: asItIs("bool"),
  integer: { ...asItIs("int"), read: (json) => `(${json} as num).toInt()` },
  number: { ...asItIs("double"), read: (json) => `(${json} as num).toDouble()` },
};

export const orNull = ({ name }: DartType): string => (name === "dynamic" ? name : `${name}?`);

export const spell = (type: DartType): string => (type.isNullable ? orNull(type) : type.name);

/** Makes the code of `read` or `write` let null through. */
export function unlessNull(convert: (value: string) => string, value: string): string {
  const code = convert("v");
  if (code === "v") return value;
  if (code.startsWith("v.")) return `${value}?${code.slice(1)}`;
  if (code.startsWith("v as ")) return `${value}${code.slice(1)}?`;
  return `switch (${value}) { null => null, final v => ${code} }`;
}

const each = (type: DartType, way: "read" | "write"): string =>
  type.isNullable ? unlessNull(type[way], "x") : type[way]("x");

const listOf = (item: DartType): DartType => ({
  name: `List<${spell(item)}>`,
  constant: (json) => (literal(json) === "[]" ? "const []" : undefined),
  read: (json) => `(${json} as List).map((x) => ${each(item, "read")}).toList()`,
  write: (value) =>
    each(item, "write") === "x" ? value : `${value}.map((x) => ${each(item, "write")}).toList()`,
});

const mapOf = (item: DartType): DartType => ({
  name: `Map<String, ${spell(item)}>`,
  read: (json) => `(${json} as Map).map((key, x) => MapEntry(key as String, ${each(item, "read")}))`,
  write: (value) =>
    each(item, "write") === "x" ? value : `${value}.map((key, x) => MapEntry(key, ${each(item, "write")}))`,
});

function refer({ name, options }: Declared): DartType {
  const read = (json: string): string =>
    options ? `${name}(${json} as String)` : `${name}.fromJson(${json} as Map<String, dynamic>)`;
  const constant = (json: unknown): string | undefined => options && `const ${name}(${literal(json)})`;
  return { name, read, write: (value) => `${value}.toJson()`, constant };
}

const isObject = (schema: Schema): boolean => schema.properties !== undefined;

function optionsOf(members: Schema[]): string[] | undefined {
  const values = members.flatMap((member) => valuesOf(member) ?? [null]);
  return values.every((value) => typeof value === "string") ? [...new Set(values)] : undefined;
}

export function createDartTypes(description: Description): DartTypes {
  const named = description.schemas;
  const received = findReceivedNames(description);
  const declared: Declared[] = [];
  const byKey = new Map<string, Declared>();

  /** A union's members, with those of the unions among them. */
  const flatten = (schema: Schema): Schema[] =>
    membersOf(schema).flatMap((member) => {
      const parts = membersOf(resolve(member, named));
      return parts.length > 1 ? parts.flatMap(flatten) : member;
    });

  function declare(key: string, wanted: Declared): Declared {
    const known = byKey.get(key);
    if (known) return known;
    let name = typeName(wanted.name);
    while (declared.some((other) => other.name === name)) name += "Value";
    const added = { ...wanted, name };
    byKey.set(key, added);
    declared.push(added);
    return added;
  }

  function typeOf(schema: Schema, place: Place, seen: string[] = []): DartType {
    const all = flatten(schema);
    const members = all.filter((member) => resolve(member, named).type !== "null");
    const isNullable = members.length < all.length;
    const names = membersOf(schema).flatMap((member) => nameOf(member) ?? []);
    const own =
      membersOf(schema).filter(({ type }) => type !== "null").length === 1 && byKey.get(names[0] ?? "");

    // A fallback says that newer values are expected, and programs compare those as text.
    if (members.some((member) => "x-fallback" in resolve(member, named) && valuesOf(resolve(member, named))))
      return { ...plainType(members, place, seen), isNullable };
    if (own) return { ...refer(own), isNullable };
    if (names.some((name) => seen.includes(name))) return anything;
    return { ...unionType(members, place, [...seen, ...names]), isNullable };
  }

  function unionType(members: Schema[], place: Place, seen: string[]): DartType {
    const resolved = members.map((member) => resolve(member, named));
    const { owner, field, isReceived } = place;
    const unnamed = { name: owner + titleCase(field), members, isReceived, field };

    const [name, ...others] = new Set(members.map(nameOf));
    const only = others.length === 0 && byKey.get(name ?? "");
    if (only) return refer(only);
    const options = optionsOf(resolved);
    if (options?.length) return refer(declare(JSON.stringify(options.toSorted()), { ...unnamed, options }));
    if (resolved.length > 0 && resolved.every(isObject))
      return refer(declare(`${field} ${isReceived} ${JSON.stringify(members)}`, unnamed));

    // A write names a file by its id or describes it, and a filter takes one value or a list. One way will do.
    const simplest = [
      resolved.filter(({ items }) => items),
      resolved.filter(({ format }) => format === "uuid"),
    ].find((some) => some.length === 1 && resolved.length === 2 && !isReceived && standsFor(some, resolved));
    return plainType(simplest ?? members, place, seen);
  }

  function standsFor([one]: Schema[], all: Schema[]): boolean {
    const other = all.find((member) => member !== one);
    return one?.items
      ? resolve(one.items, named).type === other?.type
      : (other?.required?.includes("id") ?? false);
  }

  function plainType(members: Schema[], place: Place, seen: string[]): DartType {
    const types = members.map((member) => memberType(resolve(member, named), place, seen));
    const [first] = types;
    return first && types.every(({ name }) => name === first.name) ? first : anything;
  }

  function memberType(schema: Schema, place: Place, seen: string[]): DartType {
    const { format, items, prefixItems, additionalProperties: values } = schema;
    const inside = { ...place, field: place.field.replace(/(?<=[^s])s$/, "") };
    if (prefixItems) return listOf(anything);
    if (items) return listOf(typeOf(items, inside, seen));
    if (values && !isObject(schema)) return mapOf(typeOf(values, inside, seen));
    if (format !== "date" && format !== "date-time") return scalars[String(schema.type)] ?? anything;

    const wire = format === "date" ? "toWireDay()" : `toWireTime(${precisionOf(schema, named) ?? ""})`;
    return {
      name: "DateTime",
      read: (json) => `DateTime.parse(${json} as String)`,
      write: (value) => `${value}.${wire}`,
    };
  }

  // Shortest first, so that an enum which a row shares with its bodies is called after the row.
  for (const name of Object.keys(named).toSorted((a, b) => a.length - b.length)) {
    const members = flatten(named[name] ?? {}).filter(({ type }) => type !== "null");
    const resolved = members.map((member) => resolve(member, named));
    const options = optionsOf(resolved);
    const isReceived = received.has(name) || name === "ErrorBody";
    if (options || resolved.every(isObject)) declare(name, { name, members, options, isReceived });
  }
  return { named, declared, typeOf };
}

import { isDeepStrictEqual } from "node:util";
import type { Description } from "../description/describe-contract.ts";
import { precisionOf } from "../description/precision.ts";
import { findReceivedNames } from "../description/received-names.ts";
import {
  type Field,
  fieldsOf,
  inexpressible,
  membersOf,
  nameOf,
  resolve,
  type Schema,
  valuesOf,
} from "../description/schema.ts";
import { pascalCase } from "../names.ts";
import { checkDistinct, docstring, header, identifier, indent, literal } from "./syntax.ts";
import { timeImports, timeTypeOf } from "./times.ts";

export type PythonField = { type: string; absent?: "None" | "UNSET"; precision?: number };

export type PythonModels = {
  /** A schema's type, as written outside models.py. An object without a name becomes the class `name`. */
  typeOf(schema: Schema, name: string): string;
  fieldOf(field: Field, owner: string): PythonField;
  /** models.py. Call it last: the other two may add classes. */
  render(): string;
};

/** How to write a model's name: bare in a class, quoted in an alias, and `models.Name` in other files. */
type Spelling = (name: string) => string;

type Use = { spell: Spelling; isReceived: boolean };

const imports = `from __future__ import annotations

from dataclasses import dataclass, field as _field
${timeImports}
from typing import Annotated, Literal, Union
from typing import Any as _Any

from ._markers import UNSET, Fallback, Unset, WireName
from ._markers import Precision as _Precision`;

const takenNames = ["None", "True", "False", ...(imports.match(/\b[A-Z]\w+\b(?! as)/g) ?? [])];

const scalars: Record<string, string> = {
  string: "str",
  integer: "int",
  number: "float",
  boolean: "bool",
  null: "None",
};

export function createPythonModels(description: Description): PythonModels {
  const named = description.schemas;
  const models = new Map(Object.entries(named));
  const received = findReceivedNames(description);

  function typeOf(schema: Schema, name: string, use: Use): string[] {
    const members = membersOf(schema);
    const isOneOfMany = members.filter((member) => member.type !== "null").length > 1;
    const types = members.map((member, index) =>
      memberType(member, isOneOfMany ? `${name}${index + 1}` : name, use),
    );
    return [...new Set(types)];
  }

  function memberType(schema: Schema, name: string, use: Use): string {
    const { spell, isReceived } = use;
    const target = nameOf(schema);
    if (target) return spell(target);

    if (schema["x-any"]) return "_Any";
    const values = valuesOf(schema);
    if (values) return `Literal[${values.map(literal).join(", ")}]`;
    const time = timeTypeOf(schema);
    if (time) return time;
    if (schema.items && !schema.prefixItems)
      return `list[${union(typeOf(schema.items, `${name}Item`, use))}]`;
    if (schema.additionalProperties && !schema.properties) {
      return `dict[str, ${union(typeOf(schema.additionalProperties, `${name}Value`, use))}]`;
    }
    if (isClass(schema)) {
      if (models.has(name) && !isDeepStrictEqual(models.get(name), schema)) {
        throw inexpressible(name, "a part of another schema needs this name in Python");
      }
      models.set(name, schema);
      if (isReceived) received.add(name);
      return spell(name);
    }
    const scalar = scalars[String(schema.type)];
    if (scalar) return scalar;
    throw inexpressible(name, "the Python client has no tuples, intersections, catch-alls or `never`");
  }

  function withDatesAsText(type: string): string {
    return type.replace(/"[^"]*"|(?:models\.)?(\w+)/g, (word, name = "") => {
      const meant = timeTypeOf(named[name] ?? {}) ?? word;
      return meant === "_date" || meant === "_time" ? "str" : word;
    });
  }

  function fieldOf({ name, schema, isRequired }: Field, owner: string, use: Use): PythonField {
    const types = typeOf(schema, owner + pascalCase(name), use);
    // What is only ever sent may give a day or a time of day as text too.
    const asText = use.isReceived ? [] : types.map(withDatesAsText);
    const type = [...new Set([...types, ...asText])].join(" | ");
    const precision = precisionOf(schema, named);
    if (isRequired) return { type, precision };
    const isNullable = membersOf(resolve(schema, named)).some((member) => member.type === "null");
    return isNullable
      ? { type: `${type} | Unset`, absent: "UNSET", precision }
      : { type: `${type} | None`, absent: "None", precision };
  }

  function renderField(field: Field, owner: string): string[] {
    const use: Use = { spell: (name) => name, isReceived: received.has(owner) };
    const { type, absent, precision } = fieldOf(field, owner, use);
    const name = identifier(field.name);
    const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const withFallback = [field.schema, ...membersOf(resolve(field.schema, named))].find(
      (schema) => "x-fallback" in schema,
    );
    const markers = [
      ...(camelCase === field.name ? [] : [`WireName(${literal(field.name)})`]),
      ...(precision === undefined ? [] : [`_Precision(${precision})`]),
      ...(withFallback ? [`Fallback(${literal(withFallback["x-fallback"])})`] : []),
    ];
    const hint = markers.length > 0 ? `Annotated[${type}, ${markers.join(", ")}]` : type;
    const { description } = field.schema;
    const initial = absent ?? defaultOf(field.schema);
    return [
      `${name}: ${hint}${initial ? ` = ${initial}` : ""}`,
      ...(description ? [docstring(description)] : []),
    ];
  }

  function renderModel(name: string, schema: Schema): string {
    if (takenNames.includes(name)) throw inexpressible(name, "Python already uses this name");
    if (!isClass(schema)) {
      return `${name} = ${union(typeOf(resolve(schema, named), `${name}Option`, { spell: literal, isReceived: received.has(name) }))}`;
    }
    checkDistinct(name, Object.keys(schema.properties ?? {}));
    const body = [
      ...(schema.description ? [docstring(schema.description), ""] : []),
      ...fieldsOf(schema, named).flatMap((field) => renderField(field, name)),
    ];
    const lines = indent(body.length > 0 ? body : ["pass"]);
    return ["@dataclass(frozen=True, kw_only=True)", `class ${name}:`, ...lines].join("\n");
  }

  const spell: Spelling = (name) => `models.${name}`;
  return {
    typeOf: (schema, name) => typeOf(schema, name, { spell, isReceived: true }).join(" | "),
    fieldOf: (field, owner) => fieldOf(field, owner, { spell, isReceived: false }),
    render() {
      // A Map's iterator also visits the classes that rendering adds.
      const rendered = Array.from(models, ([name, schema]) => renderModel(name, schema));
      return `${[`${header}\n${imports}`, ...rendered].join("\n\n\n")}\n`;
    },
  };
}

/** Lets a model be read from a server that is older than one of its fields. Other defaults would need decoding. */
function defaultOf({ default: value }: Schema): string | undefined {
  const isPlain =
    typeof value === "number" || [null, true, false, []].some((plain) => isDeepStrictEqual(plain, value));
  return isPlain ? `_field(default_factory=lambda: ${literal(value)})` : undefined;
}

const isClass = (schema: Schema): boolean => schema.properties !== undefined && !schema.additionalProperties;

// Not `|`, which fails on the quoted names in an alias.
const union = (types: string[]): string => (types.length > 1 ? `Union[${types.join(", ")}]` : types.join(""));

import { isDeepStrictEqual } from "node:util";
import { FieldValues } from "@repo/models";
import { z } from "zod";
import { inexpressible, type NamedSchemas, nameOf, refTo, type Schema } from "./schema.ts";

export type SchemaCollector = {
  named: NamedSchemas;
  /** Converts a schema, and collects the named ones inside it. `name` is for errors. */
  inline(schema: z.ZodType, name: string): Schema;
  /** Converts a schema and refers to it, by its own id or else by `name`. */
  refer(schema: z.ZodType, name: string): Schema;
};

/** Turns zod schemas into JSON Schema, for one direction: what clients send, or what they receive. */
export function createSchemaCollector(io: "input" | "output"): SchemaCollector {
  const named: NamedSchemas = {};

  function collect(name: string, schema: Schema): void {
    if (!/^[A-Z][A-Za-z0-9]*$/.test(name)) {
      throw inexpressible(name, "an id must be a name like TodoItem");
    }
    if (named[name] && !isDeepStrictEqual(named[name], schema)) {
      throw inexpressible(name, "two different schemas have this name");
    }
    named[name] = schema;
  }

  function inline(schema: z.ZodType, name: string): Schema {
    const { $schema: _, $defs = {}, ...converted } = convert(schema, name, io);
    for (const [id, definition] of Object.entries($defs)) {
      if (id.startsWith("__schema")) throw inexpressible(name, "its recursive part needs .meta({ id })");
      collect(id, definition);
    }
    return converted;
  }

  function refer(schema: z.ZodType, name: string): Schema {
    const converted = inline(schema, name);
    if (nameOf(converted)) return converted;
    collect(name, converted);
    return refTo(name);
  }

  return { named, inline, refer };
}

type Converted = Schema & { $schema?: string; $defs?: NamedSchemas };

/** By its definition, which it shares with the schema that it was made from. zod visits both. */
const anyJson: object = FieldValues.valueType._zod.def;

function convert(schema: z.ZodType, name: string, io: "input" | "output"): Converted {
  const refuse = (path: (string | number)[], reason: string): never => {
    const fields = path.filter((_, index) => path[index - 1] === "properties");
    throw inexpressible([schema.meta()?.id ?? name, ...fields].join("."), reason);
  };

  const converted = z.toJSONSchema(schema, {
    io,
    unrepresentable: ({ path, message }) => refuse(path, message),
    override: ({ zodSchema, jsonSchema, path }) => {
      const { def } = zodSchema._zod;
      const hasNoShape = def.type === "any" || def.type === "unknown";
      if (hasNoShape && def !== anyJson) refuse(path, `z.${def.type}() has no shape`);
      // Readers drop unknown fields, so that a field can be added without breaking them.
      if (def.type === "object" && !def.catchall) delete jsonSchema.additionalProperties;
      if (def.type === "catch") {
        jsonSchema["x-fallback"] = jsonSchema.default;
        delete jsonSchema.default;
      }
    },
  });
  if (JSON.stringify(converted).includes('"$ref":"#"')) refuse([], "a recursive schema needs .meta({ id })");
  // zod's type covers all of JSON Schema; `Schema` is the part that it writes.
  return converted as Converted;
}

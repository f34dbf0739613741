import {
  type Field,
  fieldsOf,
  type NamedSchemas,
  nameOf,
  resolve,
  type Schema,
} from "../description/schema.ts";
import { toDartField, toParameter, variablesOf } from "./fields.ts";
import { block, checkDistinct, doc, identifier, indent, literal, optionNames, typeName } from "./syntax.ts";
import type { DartTypes, Declared } from "./types.ts";

const wireDates = `extension WireDates on DateTime {
  /// The day on its own calendar, whatever its time zone.
  String toWireDay() => toIso8601String().substring(0, 10);

  /// In UTC, with so many decimals of a second, or with -1 to the minute.
  String toWireTime([int precision = 3]) {
    final full = toUtc().toIso8601String().replaceAll("Z", "").padRight(29, "0");
    return "\${full.substring(0, precision < 0 ? 16 : precision == 0 ? 19 : 20 + precision)}Z";
  }
}`;

/** Every class and enum. Call it last: rendering anything may add some. */
export function renderModels(types: DartTypes): string {
  const rendered = [wireDates];
  // An array's iterator also visits what is added meanwhile.
  for (const declared of types.declared) {
    const { members, options } = declared;
    const lines = options ? renderEnum(declared, options) : renderClass(declared, types);
    rendered.push([...doc(members.length === 1 ? members[0]?.description : undefined), ...lines].join("\n"));
  }
  return `${rendered.join("\n\n")}\n`;
}

/** Not Dart's `enum`, which could not hold an option that a newer server sends. */
function renderEnum({ name }: Declared, options: string[]): string[] {
  const names = optionNames(options);
  return [
    `class ${name} {`,
    ...indent([
      ...names.map((option, index) => `static const ${option} = ${name}(${literal(options[index])});`),
      `static const values = <${name}>[${names.join(", ")}];`,
      "",
      "/// As it is in JSON.",
      "final String value;",
      `const ${name}(this.value);`,
      "",
      "/// False for an option that is newer than this client.",
      "bool get isKnown => index >= 0;",
      "int get index => values.indexOf(this);",
      `String get name => isKnown ? const ${literal(names)}[index] : value;`,
      "String toJson() => value;",
      "@override",
      `bool operator ==(Object other) => other is ${name} && other.value == value;`,
      "@override",
      "int get hashCode => value.hashCode;",
      "@override",
      `String toString() => "${name}.$name";`,
    ]),
    "}",
  ];
}

function renderClass({ name, members, isReceived }: Declared, types: DartTypes): string[] {
  const fields = mergeFields(members, types.named).map((field) =>
    toDartField(field, types, { owner: name, isReceived }),
  );
  const variables = variablesOf(fields);
  checkDistinct(
    name,
    variables.map((variable) => variable.name),
  );
  const parameters = variables.map((variable) => toParameter(variable, "this."));

  return [
    `class ${name} {`,
    ...indent([
      ...variables.flatMap(({ name, type, description }) => [...doc(description), `final ${type} ${name};`]),
      "",
      ...(parameters.length > 0 ? block(`const ${name}({`, parameters, "});") : [`const ${name}();`]),
      "",
      ...block(
        `factory ${name}.fromJson(Map<String, dynamic> $json) => ${name}(`,
        fields.flatMap(({ reads }) => reads),
        ");",
      ),
      "",
      ...block(
        "Map<String, dynamic> toJson() => {",
        fields.map(({ write }) => write),
        "};",
      ),
      ...(members.length > 1 ? members.flatMap((member) => renderNarrowing(member, types.named)) : []),
    ]),
    "}",
  ];
}

/** A field that only some members of a union have is optional. */
function mergeFields(members: Schema[], named: NamedSchemas): Field[] {
  const byName = Map.groupBy(
    members.flatMap((member) => fieldsOf(member, named)),
    ({ name }) => name,
  );
  return [...byName].map(([name, fields]) => {
    const schemas = fields.map(({ schema }) => schema);
    const [first = {}] = schemas;
    const isAlike = schemas.every((schema) => JSON.stringify(schema) === JSON.stringify(first));
    const isRequired = fields.length === members.length && fields.every((field) => field.isRequired);
    return { name, schema: isAlike ? first : { anyOf: schemas }, isRequired };
  });
}

/** A getter for one member of a union, if it has a name. */
function renderNarrowing(member: Schema, named: NamedSchemas): string[] {
  const name = nameOf(member);
  if (!name) return [];
  const tests = fieldsOf(member, named).flatMap(({ name: key, schema, isRequired }) => {
    const field = resolve(schema, named);
    if (!isRequired || "default" in field) return [];
    return "const" in field
      ? `$json[${literal(key)}] == ${literal(field.const)}`
      : `$json.containsKey(${literal(key)})`;
  });
  return [
    "",
    `/// This as a [${typeName(name)}], if it is one.`,
    `${typeName(name)}? get ${identifier(`as${name}`)} {`,
    "  final $json = toJson();",
    `  return ${tests.join(" && ") || "true"} ? ${typeName(name)}.fromJson($json) : null;`,
    "}",
  ];
}

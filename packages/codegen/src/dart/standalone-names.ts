import { literal, lowerFirst, titleCase } from "./syntax.ts";
import type { Declared } from "./types.ts";

/** Those that do not follow from a field's name. */
const irregular: Record<string, string> = {
  AddPasskeyBodyCredentialResponse: "PurpleResponse",
  SignInWithPasskeyBodyCredentialResponse: "FluffyResponse",
  StartAddingPasskeyResponseOptionsUser: "UserClass",
  StartPasskeySignInResponseOptionsUserVerification: "ResidentKey",
};

const enumValues = `class EnumValues<T> {
  final Map<String, T> map;
  EnumValues(this.map);
  Map<T, String> get reverse => map.map((key, value) => MapEntry(value, key));
}`;

/**
 * What the `models.dart` beside the package has on top of the models, for programs that use it alone: functions for JSON
 * as text, and short names for the types of fields. The package does without, since Flutter has a `Key` of its own.
 */
export function renderStandaloneNames(declared: Declared[]): string {
  const shortNameOf = ({ name, field }: Declared): string => irregular[name] ?? titleCase(field ?? name);
  const taken = [...declared.map(({ name }) => name), ...declared.map(shortNameOf)];
  const isFree = (short: string): boolean =>
    !/^(\d|(List|Map|String|Object|Function|Null|DateTime|MapEntry)?$)/.test(short) &&
    taken.indexOf(short) === taken.lastIndexOf(short);

  const lines = declared.flatMap((type) => {
    const { name, options, field } = type;
    const short = shortNameOf(type);
    const names = isFree(short) ? [name, short] : [name];
    const read = options ? `${name}(json.decode(text))` : `${name}.fromJson(json.decode(text))`;
    const entries = options?.map((option) => `${literal(option)}: ${name}(${literal(option)})`);
    return [
      ...(isFree(short) ? [`typedef ${short} = ${name};`] : []),
      ...(entries ? names : []).map(
        (one) => `final ${lowerFirst(one)}Values = EnumValues<${name}>({${entries}});`,
      ),
      ...(field === undefined
        ? [
            `${name} ${lowerFirst(name)}FromJson(String text) => ${read};`,
            `String ${lowerFirst(name)}ToJson(${name} data) => json.encode(data.toJson());`,
          ]
        : []),
    ];
  });
  return `${enumValues}\n\n${lines.join("\n")}\n`;
}

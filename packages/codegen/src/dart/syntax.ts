import { inexpressible } from "../description/schema.ts";
import { words } from "../names.ts";

export const header = "// Generated from the contract by `pnpm generate`. Edits will be overwritten.";

// Keywords, and the names that a field, argument or method would hide from the generated code around it.
const reserved = new Set(
  `assert await break case catch class const continue default do else enum extends false final finally for if in is new
  null rethrow return super switch this throw true try var void while with yield
  bool double dynamic int num hashCode noSuchMethod runtimeType toString fromJson toJson`.split(/\s+/),
);

/** Those of Dart that the generated code uses, and those that the package has besides its models. */
const takenTypes =
  /^(DateTime|EnumValues|Function|Future|List|Map|MapEntry|Null|Object|Stream|String|WireDates|Api(Client|Collections|Connection|Error|File|Http|Link|Response|Routes|Socket|Transport)|IoTransport)$/;

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

export const titleCase = (name: string): string => words(name).map(capitalize).join("");

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export const typeName = (name: string): string => (takenTypes.test(name) ? `${name}Class` : name);

/** Of a field, an argument or a method. */
export function identifier(name: string): string {
  const camel = lowerFirst(titleCase(name));
  if (reserved.has(camel)) return `${camel}_`;
  return /^[a-z]/.test(camel) ? camel : `the${camel}`;
}

/** `to-do` is `TO_DO`, and `-title` is `TITLE_DESC`. One with no name of its own in ASCII goes by its place. */
export function optionNames(options: string[]): string[] {
  const names = options.map((option) => {
    const plain = option.normalize("NFD").replace(/\p{M}/gu, "");
    const name = [...words(plain), ...(option.startsWith("-") ? ["desc"] : [])].join("_").toUpperCase();
    return /^\d/.test(name) ? `THE_${name}` : name;
  });
  return names.map((name, index) => (name && names.indexOf(name) === index ? name : `OPTION_${index + 1}`));
}

/** Refuses names that differ in the contract but not in Dart, where one would hide the other. */
export function checkDistinct(owner: string, names: string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw inexpressible(owner, `two of its names are both ${repeated} in Dart`);
}

export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value).replaceAll("$", "\\$");
  const entries = Object.entries(value).map(([key, item]) => `${literal(key)}: ${literal(item)}`);
  return `<String, dynamic>{${entries.join(", ")}}`;
}

export const doc = (text: string | undefined): string[] =>
  text?.split(/[\r\n]+/).map((line) => `/// ${line}`) ?? [];

export const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** `start` and `end` around one item on each line. */
export const block = (start: string, items: string[], end: string): string[] =>
  items.length > 0 ? [start, ...indent(items.map((item) => `${item},`)), end] : [start + end];

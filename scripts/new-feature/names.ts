import pluralize from "pluralize";
import { UserError } from "../local/command.ts";

/** Postgres cuts names at 63 bytes, and the index's name adds 28 to the table's. */
const MAX_LENGTH = 30;

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const SPELLINGS: ((words: string[]) => string)[] = [
  (words) => words.join("-"),
  (words) => words.join("_"),
  (words) => words.join(" "),
  (words) => capitalize(words.join(" ")),
  (words) => words.map(capitalize).join(""),
  (words) => words.map((word, index) => (index > 0 ? capitalize(word) : word)).join(""),
];

/** The template is written for `todo-items`. Returns a function that respells it for another name. */
export function createRenamer(name: string): (text: string) => string {
  if (!/^[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*$/.test(name) || name.length > MAX_LENGTH) {
    throw new UserError(
      `"${name}" cannot name a feature. Use lowercase words joined by dashes, up to ${MAX_LENGTH} characters, as in todo-items.`,
    );
  }
  const singular = pluralize.singular(name);
  if (singular === name || singular === "") {
    const plural = pluralize.plural(name) === name ? `${name}-items` : pluralize.plural(name);
    throw new UserError(`A feature starts as a list, so name it in the plural, as in ${plural}.`);
  }

  const replacements = new Map(
    SPELLINGS.flatMap((spell) => [
      [spell(["todo", "items"]), spell(name.split("-"))],
      [spell(["todo", "item"]), spell(singular.split("-"))],
    ]),
  );
  return (text) => text.replace(/todo[-_ ]?items?/gi, (found) => replacements.get(found) ?? found);
}

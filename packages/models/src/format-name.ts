/** @example formatName("dueOn") === "Due on"; formatName("in-progress") === "In progress" */
export function formatName(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]/g, " ");
  return words.replace(/^./u, (letter) => letter.toUpperCase());
}

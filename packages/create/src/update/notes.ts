import { allParts, type Part } from "../parts.ts";
import { removeMarkers, removePassages } from "../remove-part.ts";

/** The sections of docs/upgrade-notes.md for a project of this release, less what is about parts that it lacks. */
export function findNotes(page: string, release: number, parts: Part[]): string {
  const lacking = allParts.filter((part) => !parts.includes(part));
  const trimmed = lacking.reduce((text, part) => removePassages(text, part) ?? "", page);
  const unmarked = String(parts.reduce(removeMarkers, new Map([["notes.md", trimmed]])).get("notes.md"));

  const sections = unmarked
    .split(/^(?=## )/m)
    .filter((section) => Number(/^## From release (\d+)/.exec(section)?.[1]) >= release);
  if (sections.length === 0) return "\nNo upgrade notes apply.\n";
  // A link is of no use in a terminal.
  return `\nUpgrade notes\n\n${sections
    .join("")
    .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
    .trim()}\n`;
}

import type { Part } from "./parts.ts";
import { editJson, editTexts, type Tree } from "./tree.ts";

/** Made anew by their own tools, once the sources have changed. */
const derived = /^pnpm-lock\.yaml$|^apps\/api\/migrations\/|contract-baseline\.json$/;

/** Deletes a part's files and the lines that register it. It rewrites no code. */
export function removePart(tree: Tree, part: Part): Tree {
  const kept: Tree = new Map([...tree].filter(([path]) => !part.paths.test(path)));

  return editTexts(kept, (text, path) => {
    if (derived.test(path)) return text;
    if (path.endsWith(".md")) return removePassages(text, part);
    if (!part.mention.test(text)) return text;
    if (path.endsWith(".json")) return editJson(text, (value) => removeMentions(value, part.mention));
    return text.replace(/.*\n?/g, (line) => (part.mention.test(line) ? "" : line));
  });
}

/** For a part that stays: its markers have done their job. */
export function removeMarkers(tree: Tree, { marker }: Part): Tree {
  const tag = `<!-- /?${marker} -->`;
  const markers = new RegExp(`^${tag}\\n| ${tag}$|${tag}`, "gm");
  return editTexts(tree, (text, path) => (path.endsWith(".md") ? text.replace(markers, "") : text));
}

function removePassages(markdown: string, { marker, mention }: Part): string | undefined {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
  const rest = markdown
    .replace(new RegExp(`^${open}\\n[\\s\\S]*?(^${close}\\n?|$(?![\\s\\S]))`, "gm"), "")
    .replace(new RegExp(`${open}.+?${close}`, "g"), "")
    .replace(/.*\n?/g, (line) =>
      line.includes(open) || (line.startsWith("|") && mention.test(line)) ? "" : line,
    );
  if (rest === markdown) return markdown;
  return rest.trim() ? `${rest.replace(/\n{3,}/g, "\n\n").trim()}\n` : undefined;
}

function removeMentions(value: unknown, mention: RegExp): unknown {
  const isKept = (item: unknown): boolean => typeof item !== "string" || !mention.test(item);
  if (Array.isArray(value)) return value.filter(isKept).map((item) => removeMentions(item, mention));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter((entry) => entry.every(isKept))
      .map(([key, item]) => [key, removeMentions(item, mention)]),
  );
}

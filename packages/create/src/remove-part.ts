import { posix } from "node:path";
import type { Part } from "./parts.ts";
import { removeImports, removeStatements } from "./remove-imports.ts";
import { editJson, editTexts, type Tree } from "./tree.ts";

/** Made anew by their own tools, once the sources have changed. */
const derived = /^pnpm-lock\.yaml$|^apps\/api\/migrations\/|contract-baseline\.json$/;

type IsGone = (text: string) => boolean;

export function owns({ paths, firstLine }: Part, path: string, content: string | Buffer = ""): boolean {
  return (
    paths.some((pattern) => pattern.test(path)) ||
    (firstLine !== undefined && content.indexOf(firstLine) === 0)
  );
}

/** Plainer files that take the place of a part's own, so that its commands stay. */
export function standInsOf(template: Tree, { marker }: Part): Tree {
  const folder = `packages/create/without/${marker}/`;
  const files = [...template].filter(([path]) => path.startsWith(folder));
  return new Map(
    files.map(([path, content]) => [path.slice(folder.length).replace(/\.template$/, ""), content]),
  );
}

/** Deletes a part's files, what points at those files, and what carries its marker. A mere word deletes nothing. */
export function removePart(tree: Tree, part: Part, standIns: Tree = new Map()): Tree {
  const kept: Tree = new Map([
    ...[...tree].filter(([path, content]) => !owns(part, path, content)),
    ...standIns,
  ]);
  const pointsAtPart = findPointers(tree, kept, part);
  const scripts = Object.entries<string>(JSON.parse(String(tree.get("package.json") ?? "{}")).scripts ?? {});
  const goneScripts = scripts.filter((entry) => entry.some(pointsAtPart)).map(([name]) => name);
  const markedLines = new RegExp(`^.*${lineMarker(part)}\\n?`, "gm");

  return editTexts(kept, (text, path) => {
    if (derived.test(path)) return text;
    if (path.endsWith(".md")) return removePassages(text, part);
    if (path.endsWith(".po")) return removeMessages(text, (file) => tree.has(file) && !kept.has(file));
    if (/(^|\/)(package|biome|turbo|tsconfig)\.json$/.test(path)) {
      return editJson(text, (value) => removeValues(value, pointsAtPart));
    }

    const rest = removeMarkedStatements(text, part).replace(markedLines, "");
    if (path === "knip.config.ts") return removeSettings(rest, pointsAtPart);
    if (path === ".ci/run") {
      return rest.replace(/^step pnpm (\S+).*\n/gm, (step, name) => (goneScripts.includes(name) ? "" : step));
    }
    if (!/\.tsx?$/.test(path)) return rest;
    return removeImports(rest, (source) => {
      const file = posix.join(posix.dirname(path), source);
      return tree.has(file) && !kept.has(file);
    });
  });
}

/** Takes files out of a catalog's references, and with them each message that is then used nowhere. */
function removeMessages(catalog: string, isGone: IsGone): string {
  const entries = catalog
    .trimEnd()
    .split("\n\n")
    .flatMap((entry) => {
      const rest = entry.replace(/^#: (.+)\n/gm, (line, file: string) => (isGone(file) ? "" : line));
      return rest === entry || /^#: /m.test(rest) ? rest : [];
    });
  return `${entries.join("\n\n")}\n`;
}

/** For a part that stays: its markers have done their job. */
export function removeMarkers(tree: Tree, part: Part): Tree {
  const tag = `<!-- /?${part.marker} -->`;
  const inMarkdown = new RegExp(`^${tag}\\n| ${tag}$|${tag}`, "gm");
  const inCode = new RegExp(`^ *// part: ${part.marker}\\n|${lineMarker(part)}`, "gm");
  return editTexts(tree, (text, path) => text.replace(path.endsWith(".md") ? inMarkdown : inCode, ""));
}

const lineMarker = ({ marker }: Part): string => ` (//|#) part: ${marker}$`;

/** Deletes each statement that follows the marker on a line of its own, with its comments. */
function removeMarkedStatements(code: string, { marker }: Part): string {
  const joined = code.replace(new RegExp(`^ *// part: ${marker}\\n( *//.*\\n)*`, "gm"), "\0");
  return joined === code ? code : removeStatements(joined, (line) => line.startsWith("\0"));
}

/** Tells whether a setting or a command names a file, folder, package or script that went with the part. */
function findPointers(before: Tree, after: Tree, { scripts = [] }: Part): IsGone {
  const packages = [...before]
    .filter(([path]) => path.endsWith("/package.json") && !after.has(path))
    .map(([, manifest]) => JSON.parse(String(manifest)).name);
  const has = (tree: Tree, place: string): boolean =>
    [...tree.keys()].some((path) => `/${path}/`.includes(`/${place}/`));

  function isGonePath(word: string): boolean {
    // Of a glob, the folder before its first wildcard.
    const place = word.replace(/^!?(\.\/)?/, "").replace(/\/[^/]*[*{].*/, "");
    return word.includes("/") && has(before, place) && !has(after, place);
  }

  return (text) =>
    scripts.includes(text) || text.split(" ").some((word) => packages.includes(word) || isGonePath(word));
}

function removeValues(value: unknown, isGone: IsGone): unknown {
  const isKept = (item: unknown): boolean => typeof item !== "string" || !isGone(item);
  if (Array.isArray(value)) return value.filter(isKept).map((item) => removeValues(item, isGone));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter((entry) => entry.every(isKept))
      .map(([key, item]) => [key, removeValues(item, isGone)]),
  );
}

/** `removeValues`, for a configuration that is written in TypeScript. */
function removeSettings(code: string, isGone: IsGone): string {
  return removeStatements(code, (line) => isGone(line.match(/^ *"([^"]+)":/)?.[1] ?? "")).replace(
    /(?<=[[,]\s*)"([^"\n]+)"(,\s*|(?=\s*\]))/g,
    (item, text: string) => (isGone(text) ? "" : item),
  );
}

export function removePassages(markdown: string, { marker }: Part): string | undefined {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
  const rest = markdown
    .replace(new RegExp(`^${open}\\n[\\s\\S]*?(^${close}\\n?|$(?![\\s\\S]))`, "gm"), "")
    // One within a paragraph, which may run over a line's end.
    .replace(new RegExp(`${open}((?!${open}|\\n\\n)[\\s\\S])+?${close}`, "g"), "")
    .replace(/.*\n?/g, (line) => (line.includes(open) ? "" : line));
  if (rest === markdown) return markdown;
  return rest.trim() ? `${rest.replace(/\n{3,}/g, "\n\n").trim()}\n` : undefined;
}

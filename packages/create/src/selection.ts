import { allParts, type Kind, type Part, partsOf } from "./parts.ts";

/** A kind of project, and the names of the parts in which it differs from that kind. */
export type Selection = { kind: Kind; with?: string[]; without?: string[] };

const optional = allParts.filter((part) => part.summary);

export const listOfParts: string = optional
  .map(({ marker, summary }) => `  ${marker.padEnd(18)}${summary}`)
  .join("\n");

export const partFlags = {
  with: { type: "string", multiple: true },
  without: { type: "string", multiple: true },
} as const;

/** Each may be a list with commas. */
function findParts(names: string[] = []): Part[] {
  return names
    .flatMap((list) => list.split(","))
    .map((name) => {
      const part = optional.find(({ marker }) => marker === name.trim());
      if (!part) throw new Error(`There is no part "${name}". Choose from:\n\n${listOfParts}`);
      return part;
    });
}

/** The parts of a project that has `had`, after `--with` and `--without`. Throws if they do not go together. */
export function chooseParts(had: Part[], flags: Omit<Selection, "kind">): Part[] {
  const [added, removed] = [findParts(flags.with), findParts(flags.without)];
  const both = added.find((part) => removed.includes(part));
  if (both) throw new Error(`Give ${both.marker} to --with or to --without, not to both.`);

  const wanted = [...had, ...added].filter((part) => !removed.includes(part));
  for (const { marker, needs = [] } of wanted) {
    const missing = needs.find((part) => removed.includes(part));
    if (missing) throw new Error(`The part ${marker} needs ${missing.marker}. Leave out both, or neither.`);
  }
  return allParts.filter((part) => wanted.some((other) => other === part || other.needs?.includes(part)));
}

export const partsIn = (selection: Selection): Part[] => chooseParts(partsOf[selection.kind], selection);

/** The shortest way to say it. */
export function toSelection(kind: Kind, parts: Part[]): Required<Selection> {
  const onlyIn = (some: Part[], others: Part[]): string[] =>
    some.filter((part) => !others.includes(part)).map(({ marker }) => marker);
  return { kind, with: onlyIn(parts, partsOf[kind]), without: onlyIn(partsOf[kind], parts) };
}

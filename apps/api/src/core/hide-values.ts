// Logs and traces are kept longer than the data, and read by more people. So they get ids, and no values.

export const isId = (value: unknown): boolean =>
  typeof value === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);

function collectTexts(input: unknown): string[] {
  const texts: string[] = [];
  // A set takes each value once, and its loop also visits those that are added meanwhile.
  const values = new Set([input]);
  for (const value of values) {
    if (typeof value === "string") texts.push(value);
    else if (value && typeof value === "object" && !ArrayBuffer.isView(value))
      for (const inner of Object.values(value)) values.add(inner);
  }
  return texts;
}

/** Hides each text of `input` that `message` repeats. A shorter one would match by chance. */
export function hideInput(message: string, input: unknown): string {
  return collectTexts(input)
    .filter((text) => text.length > 3 && message.includes(text) && !isId(text))
    .sort((a, b) => b.length - a.length)
    .reduce((hidden, text) => hidden.replaceAll(text, "…"), message);
}

/** For the messages of parsers, which quote what they could not read. */
export const hideQuoted = (message: string): string => message.replace(/".*"/s, '"…"');

/** A statement's parameters travel apart from it, but one may also have values written in. */
export const hideLiterals = (statement: string): string => statement.replace(/'(?:[^']|'')*'/g, "'…'");

/** @example hideSegments("/people/ada", (segment) => segment === "people") === "/people/*" */
export function hideSegments(path: string, isFixed: (segment: string, index: number) => boolean): string {
  return path
    .split("/")
    .map((segment, index) => (!segment || isFixed(segment, index) || isId(segment) ? segment : "*"))
    .join("/");
}

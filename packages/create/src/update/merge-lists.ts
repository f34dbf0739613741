// Git takes changes to neighbouring lines for a conflict. In a list with one entry a line, they are not.

/** Files that are mostly such lists. In any other, only imports count. */
const listFiles =
  /^apps\/\w+\/src\/features\/index\.ts$|^packages\/models\/src\/(index|contract|language\/languages)\.ts$|^knip\.config\.ts$|^pnpm-workspace\.yaml$|^\.gitignore$/;

const conflicts = /^<{7} .*\n([\s\S]*?)^\|{7} .*\n([\s\S]*?)^={7}\n([\s\S]*?)^>{7} .*\n/gm;

/** Each line, by what it is the entry for. */
type Entries = Map<string, string>;

/** Takes a file with git's diff3 marks, and resolves the conflicts in which the two sides changed different entries. */
export function mergeLists(path: string, marked: string): string {
  return marked.replace(conflicts, (conflict, ...sides: string[]) => {
    const [ours, older, newer] = sides.slice(0, 3).map((side) => toEntries(path, side));
    return (ours && older && newer && mergeEntries(older, ours, newer)) ?? conflict;
  });
}

function keyOf(path: string, line: string): string | undefined {
  const source = /^(?:import|export) .*("[^"]+");$/.exec(line)?.[1];
  if (source || !listFiles.test(path)) return source;
  if (/^\s*(\/\/|#)/.test(line)) return line;
  const isWhole = line.split(/[([{]/).length === line.split(/[)\]}]/).length && !/^\s*[)\]}]|:$/.test(line);
  // By the name that it starts with, as in `name: value`, `name,` or `...name(platform),`.
  return isWhole ? (/^\s*(?:\.{3})?("[^"]+"|[\w-]+)[:,(]/.exec(line)?.[1] ?? line) : undefined;
}

function toEntries(path: string, text: string): Entries | undefined {
  const entries: Entries = new Map();
  for (const line of text.split("\n").slice(0, -1)) {
    const key = keyOf(path, line);
    if (key === undefined || entries.has(key)) return undefined;
    entries.set(key, line);
  }
  return entries;
}

function mergeEntries(older: Entries, ours: Entries, newer: Entries): string | undefined {
  const isChanged = (side: Entries, key: string): boolean => side.get(key) !== older.get(key);
  const added = (side: Entries): string[] => [...side.keys()].filter((key) => !older.has(key));

  for (const key of [...older.keys(), ...ours.keys()]) {
    if (!isChanged(ours, key) || !isChanged(newer, key)) continue;
    if (ours.get(key) !== newer.get(key)) return undefined;
    // Each may have replaced it by something else.
    if (!ours.has(key) && added(ours).length > 0 && added(newer).length > 0) return undefined;
  }

  // The owner's order stays. A new entry goes before the one that follows it in the template, or else last.
  const keys = [...ours.keys()];
  const newerKeys = [...newer.keys()];
  for (const key of added(newer).filter((key) => !ours.has(key))) {
    const next = newerKeys.slice(newerKeys.indexOf(key)).find((other) => keys.includes(other));
    keys.splice(next ? keys.indexOf(next) : keys.length, 0, key);
  }
  const lines = keys.flatMap((key) => (isChanged(newer, key) ? newer : ours).get(key) ?? []);
  return lines.map((line) => `${line}\n`).join("");
}

import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

/** Each file that the API may load, with its text. */
export type Sources = Map<string, string>;

export const isIgnored = (name: string): boolean => /^(\..*|node_modules|dist)$|\.test\.\w+$/.test(name);

/** The package's folder, and those of the workspace packages that it depends on, directly or not. */
export function findPackages(folder: string, found = new Set<string>()): Set<string> {
  if (found.has(folder)) return found;
  found.add(folder);
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const [name, version] of Object.entries(dependencies)) {
    if (!String(version).startsWith("workspace:")) continue;
    findPackages(realpathSync(join(folder, "node_modules", name)), found);
  }
  return found;
}

function listFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (isIgnored(entry.name)) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path);
    return /\.([cm]?[jt]sx?|json|sql|po)$/.test(entry.name) ? [path] : [];
  });
}

export function readSources(folders: Iterable<string>): Sources {
  return new Map([...folders].flatMap(listFiles).map((file) => [file, readFileSync(file, "utf8")]));
}

/** The files that were edited, added or removed. */
export function findChanges(before: Sources, after: Sources): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) => before.get(file) !== after.get(file),
  );
}

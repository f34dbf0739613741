import { isDeepStrictEqual as isSame } from "node:util";

const conflict = Symbol("conflict");

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Merges by key, and not by line. There is no result if both sides have changed one value. */
export function mergeJson(older: string, ours: string, newer: string): string | undefined {
  const merged = mergeValues(JSON.parse(older), JSON.parse(ours), JSON.parse(newer));
  return merged === conflict ? undefined : `${JSON.stringify(merged, null, 2)}\n`;
}

function mergeValues(older: unknown, ours: unknown, newer: unknown): unknown {
  if (isSame(older, ours)) return newer;
  if (isSame(older, newer) || isSame(ours, newer)) return ours;
  const base = older ?? {};
  if (!isObject(base) || !isObject(ours) || !isObject(newer)) return conflict;

  const keys = Object.keys({ ...ours, ...newer });
  // Dependencies are sorted, and scripts are not.
  if (isSame(Object.keys(ours), Object.keys(ours).sort())) keys.sort();
  const entries = keys.map((key) => [key, mergeValues(base[key], ours[key], newer[key])]);
  return entries.some(([, value]) => value === conflict) ? conflict : Object.fromEntries(entries);
}

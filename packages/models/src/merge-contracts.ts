import type { Contract } from "./define-contract.ts";

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type Merged<Parts extends Contract> = {
  [Section in keyof Contract]: Intersection<Parts[Section]> extends infer All
    ? { [Name in keyof All]: All[Name] }
    : never;
};

/** Joins contracts into one. A name that two of them declare throws, naming both. */
export function mergeContracts<Parts extends Record<string, Contract>>(
  parts: Parts,
): Merged<Parts[keyof Parts]> {
  const merged: Contract = { routes: {}, clientEvents: {}, serverEvents: {} };
  const owners = new Map<string, string>();

  for (const [owner, part] of Object.entries(parts)) {
    for (const section of ["routes", "clientEvents", "serverEvents"] as const) {
      for (const name of Object.keys(part[section])) {
        const other = owners.get(name);
        if (other)
          throw new Error(`"${name}" is declared by both ${other} and ${owner}. Rename one of them.`);
        owners.set(name, owner);
      }
      Object.assign(merged[section], part[section]);
    }
  }
  // The loop copied every member of every part, which is what `Merged` says.
  return merged as Merged<Parts[keyof Parts]>;
}

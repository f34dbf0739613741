import { inexpressible } from "../description/schema.ts";
import { snakeCase } from "../names.ts";

// Keywords, and the names that a field, argument or method would hide from the generated code around it.
const reserved = new Set(
  `and as assert async await break class continue def del elif else except finally for from global if import in
  is lambda nonlocal not or pass raise return try while with yield
  self bool int float str list dict datetime models cast optional`.split(/\s+/),
);

export const header = "# Generated from the contract by `pnpm generate`. Edits will be overwritten.";

export function identifier(name: string): string {
  const snake = snakeCase(name);
  if (reserved.has(snake)) return `${snake}_`;
  return /^[a-z]/.test(snake) ? snake : `n_${snake}`;
}

/** Refuses names that differ in the contract but not in snake_case, where one would hide the other. */
export function checkDistinct(owner: string, names: string[]): void {
  for (const [python, same] of Map.groupBy(names, identifier)) {
    if (same.length > 1) throw inexpressible(owner, `${same.join(" and ")} are both ${python} in Python`);
  }
}

export function literal(value: unknown): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${literal(key)}: ${literal(item)}`);
  return `{${entries.join(", ")}}`;
}

export const docstring = (text: string): string => `""${JSON.stringify(text)}""`;

export const indent = (lines: string[]): string[] => lines.map((line) => line && `    ${line}`);

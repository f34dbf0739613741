import { membersOf, type NamedSchemas, nameOf, resolve, type Schema } from "./schema.ts";

// JSON Schema's `time` has a zone, so zod gives a time of day only its pattern.
export const isTimeOfDay = ({ pattern }: Schema): boolean =>
  pattern?.startsWith("^(?:[01]\\d|2[0-3]):[0-5]\\d") ?? false;

/** The `precision` of the times in a field, as zod counts it: decimals of a second, or -1 for minutes. */
export function precisionOf(schema: Schema, named: NamedSchemas, seen: string[] = []): number | undefined {
  const precisions = membersOf(schema).map((member) => {
    const name = nameOf(member);
    if (name)
      return seen.includes(name) ? undefined : precisionOf(resolve(member, named), named, [...seen, name]);
    const part = member.items || member.additionalProperties;
    if (part) return precisionOf(part, named, seen);

    const { pattern, format } = member;
    if (!pattern || !(format === "date-time" || isTimeOfDay(member)) || pattern.includes("\\d+"))
      return undefined;
    const decimals = pattern.match(/\\\.\\d\{(\d+)\}/)?.[1];
    return decimals ? Number(decimals) : pattern.includes("[0-5]\\d:[0-5]\\d") ? 0 : -1;
  });
  return precisions.find((precision) => precision !== undefined);
}

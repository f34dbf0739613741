import { z } from "zod";
import { endsInUtc } from "../in-utc.ts";

/** Changes with the type of any field. */
export const fingerprintOf = (Row: z.ZodType): string => hash(describe(Row));

/** Without defaults, since one such as today's date would differ between two nodes, and with times as they are stored. */
function describe(Row: z.ZodType): string {
  const { pattern } = z.toJSONSchema(z.iso.datetime());
  const described = z.toJSONSchema(Row, {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      delete jsonSchema.default;
      if (endsInUtc(zodSchema)) jsonSchema.pattern = pattern;
    },
  });
  return JSON.stringify(described);
}

/** FNV-1a. It only has to tell a few declarations apart, and `crypto.subtle` is missing on plain HTTP. */
export function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return (sum >>> 0).toString(36);
}

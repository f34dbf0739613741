import { z } from "zod";
import { bareOf, isNullable } from "./fields.ts";
import type { CollectionFields, CollectionRelation } from "./types.ts";

/**
 * A field that holds ids is called by what they stand for. One that people type, such as `taxId`, keeps its last word.
 *
 * @example labelOf("dueOn") === "Due on"; labelOf("siteId") === "Site"; labelOf("taxId", { holdsIds: false }) === "Tax id"
 */
export function labelOf(key: string, { holdsIds = true } = {}): string {
  const words = (holdsIds ? key.replace(/(?<=.)Id(s?)$/, "$1") : key).replace(
    /(?<=[a-z0-9])[A-Z]+/g,
    (capitals) => ` ${capitals.length > 1 ? capitals : capitals.toLowerCase()}`,
  );
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function labelsOf(fields: CollectionFields): Record<string, string> {
  const holdsIds = (field: z.core.$ZodType): boolean =>
    field instanceof z.ZodArray
      ? holdsIds(field.element)
      : field instanceof z.ZodUUID || field instanceof z.ZodUnion;
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, labelOf(key, { holdsIds: holdsIds(bareOf(field)) })]),
  );
}

/** The first text that must be given, or else the first of any. */
export function findTitleField(
  fields: CollectionFields,
  relations: Record<string, CollectionRelation>,
): string | undefined {
  const texts = Object.entries(fields).filter(
    ([key, field]) => !relations[key] && bareOf(field) instanceof z.ZodString,
  );
  return (texts.find(([, field]) => !isNullable(field)) ?? texts[0])?.[0];
}

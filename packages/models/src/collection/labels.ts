import { z } from "zod";
import { bareOf, isNullable } from "./fields.ts";
import type { CollectionFields, Relation } from "./types.ts";

/** @example labelOf("dueOn") === "Due on"; labelOf("siteId") === "Site"; labelOf("watcherIds") === "Watchers" */
export function labelOf(key: string): string {
  const words = key
    .replace(/(?<=.)Id(s?)$/, "$1")
    .replace(
      /(?<=[a-z0-9])[A-Z]+/g,
      (capitals) => ` ${capitals.length > 1 ? capitals : capitals.toLowerCase()}`,
    );
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The first text that must be given, or else the first of any. */
export function findTitleField(
  fields: CollectionFields,
  relations: Record<string, Relation>,
): string | undefined {
  const texts = Object.entries(fields).filter(
    ([key, field]) => !relations[key] && bareOf(field) instanceof z.ZodString,
  );
  return (texts.find(([, field]) => !isNullable(field)) ?? texts[0])?.[0];
}

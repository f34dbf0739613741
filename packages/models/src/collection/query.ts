import { z } from "zod";
import { SearchText } from "../fields.ts";
import { bareOf, isNullable } from "./fields.ts";
import { collectionLimits } from "./limits.ts";
import type { Collection, CollectionFields, CollectionWhere, QueryRules } from "./types.ts";

/** What a query asks for: `q`, `sort`, and for each filter one value or several. */
export type QueryInput = { q?: string; sort?: string; [filter: string]: unknown };

/** The same, in the form that the server and the device both answer. */
export type CollectionQuestion = {
  where: CollectionWhere;
  q: string;
  sortKey: string;
  isDescending: boolean;
};

/** With what every query can do: find rows by id, by parent and by what keeps them on the device, and sort them by age. */
export function completeQuery(
  { parent, onDevice = {} }: Pick<Collection, "parent" | "onDevice">,
  { filter = [], sort = [], search = [] }: Partial<QueryRules> = {},
): QueryRules {
  return {
    filter: [...new Set([...filter, ...Object.keys(onDevice), parent?.key ?? [], "id"].flat())],
    sort: [...new Set(["createdAt", ...sort])],
    search,
  };
}

const anyId = z.guid().toLowerCase();

function filterOf(field: z.ZodType = anyId): z.ZodType {
  const bare = bareOf(field);
  const value = bare instanceof z.ZodArray || bare instanceof z.ZodUUID ? anyId : bare;
  const several = z
    .array(value)
    .min(1)
    .max(collectionLimits.filterValues)
    // A URL cannot tell a list of one from that one, and the client sends only what arrives unchanged.
    .transform((values) => (values.length === 1 ? values[0] : values));
  return z.union(isNullable(field) ? [value, several, z.null()] : [value, several]).optional();
}

export function queryInputOf({ filter, sort, search }: QueryRules, fields: CollectionFields): z.ZodObject {
  return z.object({
    ...Object.fromEntries(filter.map((key) => [key, filterOf(fields[key])])),
    ...(search.length > 0 && { q: SearchText.optional().describe(`Words to find in ${search.join(", ")}`) }),
    sort: z
      .enum(sort.flatMap((key) => [key, `-${key}`]))
      .optional()
      .describe("A minus reverses it. Rows with no value go last. Default: -createdAt"),
  });
}

export function toQuestion({ query }: Collection, input: QueryInput): CollectionQuestion {
  const { q = "", sort = "-createdAt" } = input;
  const given = query.filter.filter((key) => input[key] !== undefined);
  return {
    where: Object.fromEntries(given.map((key) => [key, [input[key]].flat()])),
    q,
    sortKey: sort.replace(/^-/, ""),
    isDescending: sort.startsWith("-"),
  };
}

/** A text sorts by its spelling, as search has it, and any other value as it is. */
export const isTextField = (field: z.ZodType | undefined): boolean =>
  field !== undefined && [z.ZodString, z.ZodEmail, z.ZodURL].some((type) => bareOf(field) instanceof type);

/** The part of a text that it is sorted by. An index could not hold a long one. */
export const sortedPartOf = (text: string): string =>
  [...text].slice(0, collectionLimits.sortedLength).join("");

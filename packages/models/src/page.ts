import { z } from "zod";
import { line, QueryInt, Text } from "./fields.ts";
import { constantMsg } from "./language/index.ts";
import { limits } from "./limits.ts";

export const PageSize = QueryInt.min(1)
  .max(limits.maxPageSize, constantMsg("Must be at most {limit}", { limit: String(limits.maxPageSize) }))
  .default(limits.defaultPageSize);

export const PageQuery = z.object({
  cursor: Text.max(limits.cursor).optional().describe("The `nextCursor` of the page before"),
  limit: PageSize,
});
export type PageQuery = z.infer<typeof PageQuery>;

/** For names, so the query is cleaned as they were. */
export const SearchQuery = PageQuery.extend({ q: line(limits.searchQuery).optional() });
export type SearchQuery = z.infer<typeof SearchQuery>;

export type Page<Item> = { items: Item[]; nextCursor: string | null };

/** @example const UserPage = pageOf(User).meta({ id: "UserPage" }) */
export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

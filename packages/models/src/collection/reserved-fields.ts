import { GoneRow, mutation, queryPaging, rowBase } from "./wire.ts";

/** The names that every collection's rows and writes use, besides that of its scope's id. */
export const reservedFields: string[] = Object.keys({ ...rowBase, ...GoneRow.shape, ...mutation });

/** What a query takes besides its filters. A field may have such a name, but cannot be filtered by. */
export const reservedFilters: string[] = ["q", "sort", ...Object.keys(queryPaging)];

import { GoneRow, mutation, rowBase } from "./wire.ts";

/** The names that every collection's rows and writes use, besides that of its scope's id. */
export const reservedFields: string[] = Object.keys({ ...rowBase, ...GoneRow.shape, ...mutation });

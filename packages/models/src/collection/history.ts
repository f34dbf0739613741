import { z } from "zod";
import { FieldValues } from "../field-values.ts";
import { pageOf } from "../page.ts";
import type { Collection } from "./types.ts";

/** Who made a change, and when. With neither a user nor a key, it was the server's own code, or SQL. */
export const authorship = {
  userId: z.guid().nullable(),
  apiKey: z.object({ id: z.guid(), name: z.string() }).meta({ id: "HistoryApiKey" }).nullable(),
  at: z.iso.datetime().describe("When it was stored"),
  madeAt: z.iso.datetime().nullable().describe("When it was made, if it then had to wait, as offline"),
};

const { valueType: AnyValue } = FieldValues;

export const HistoryEntry = z
  .object({
    id: z.int(),
    type: z.enum(["create", "update", "delete", "restore"]).meta({ id: "HistoryEntryType" }).catch("update"),
    ...authorship,
    changes: z.record(z.string(), z.object({ from: AnyValue, to: AnyValue }).meta({ id: "HistoryChange" })),
  })
  .meta({ id: "HistoryEntry" });
export type HistoryEntry = z.infer<typeof HistoryEntry>;

export const HistoryPage = pageOf(HistoryEntry).meta({ id: "HistoryPage" });

export type Authorship = Pick<HistoryEntry, keyof typeof authorship>;

type Lineage = Pick<Collection, "hasHistory" | "parent">;

/** A child with no history of its own is kept too, so that it comes back with its parent. */
export const keepsDeleted = ({ hasHistory, parent }: Lineage): boolean =>
  hasHistory || (parent !== undefined && keepsDeleted(parent.collection));

export const isRestorable = ({
  hasHistory,
  serverOnly,
}: Pick<Collection, "hasHistory" | "serverOnly">): boolean => hasHistory && !serverOnly.includes("delete");

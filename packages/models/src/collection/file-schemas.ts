import { z } from "zod";
import { Id, line, requiredLine } from "../fields.ts";
import { limits } from "../limits.ts";

/** What a write says of a file that may not have been uploaded yet. */
export const NewCollectionFile = z
  .object({ id: Id, name: requiredLine(limits.fileName), type: line(255), size: z.int().min(0) })
  .meta({ id: "NewCollectionFile" });
export type NewCollectionFile = z.infer<typeof NewCollectionFile>;

/** A file as a write names it. */
export const FileInput = z.union([Id, NewCollectionFile]);

/** A file as a row has it. */
export const CollectionFile = z
  .object({
    id: z.guid(),
    name: z.string(),
    type: z.string().describe("Its MIME type"),
    size: z.int().describe("In bytes"),
    isReady: z.boolean().describe("False while its upload is on its way"),
  })
  .meta({ id: "CollectionFile" });
export type CollectionFile = z.infer<typeof CollectionFile>;

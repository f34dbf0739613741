import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { ById, Id } from "../fields.ts";
import { inTeam } from "./scope-routes.ts";
import { AsUserId } from "./wire.ts";

const upload = {
  method: "post",
  path: "/collection-files",
  summary: "Upload a file, before or after a row names it",
  isUpload: true,
  query: z.object({
    id: Id.optional().describe("Default: a new one. It may also be a field of the form"),
    asUserId: AsUserId,
  }),
  response: ById,
  errors: ["FORBIDDEN", "CONFLICT"],
} as const;

const download = {
  method: "get",
  path: "/collection-files/:id",
  summary: "Fetch a file that I uploaded, or that a row names which I may read",
  params: ById,
  isDownload: true,
  errors: ["NOT_FOUND"],
} as const;

const thumbnail = {
  ...download,
  path: "/collection-files/:id/thumbnail",
  summary: "Fetch a small copy of such a file, if it is a picture",
} as const;

export const collectionFilesContract = defineContract({
  routes: {
    uploadCollectionFile: inTeam(upload),
    downloadCollectionFile: inTeam(download),
    downloadCollectionThumbnail: inTeam(thumbnail),
    uploadOwnCollectionFile: upload,
    downloadOwnCollectionFile: download,
    downloadOwnCollectionThumbnail: thumbnail,
  },
});

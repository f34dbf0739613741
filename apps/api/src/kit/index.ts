// `#kit`: what a feature needs of the API's machinery. docs/kit.md has an example of each name.

export { msg, type Phrase, type Translate } from "@repo/models/language";
export { announceChanges } from "../collections/announce-changes.ts";
export { collectionTable } from "../collections/collection-table.ts";
export { type ServedCollection, serveCollection } from "../collections/serve-collection.ts";
export { waitForDatabase } from "../core/activity.ts";
export { AppError, invalidField } from "../core/app-error.ts";
export { translatorFor } from "../core/language.ts";
export { type HttpContext, provide } from "../core/request-context.ts";
export { isoTime, jsonValue } from "../db/columns.ts";
export { contains, isAnyOf } from "../db/conditions.ts";
export type { Database, Queries, Transaction } from "../db/database.ts";
export { isDatabaseUnavailable, violates } from "../db/errors.ts";
export { CursorInt, CursorTime, readCursor, toPage, writeCursor } from "../db/paging.ts";
export { prepare } from "../db/prepare.ts";
export { onlyRow } from "../db/rows.ts";
export { canUseSearchIndex, matches, searchColumn, searchIndex } from "../db/search.ts";
export type { Config } from "../env.ts";
export type { Handlers, RouteContext } from "../handlers.ts";
export { limitByAddress } from "../http/client-address.ts";
export { inBursts } from "../http/in-bursts.ts";
export { PermanentFailure } from "../jobs/permanent-failure.ts";
export { requireRole } from "../platform/access/team-access.ts";
export { detectMimeType } from "../platform/media/detect-type.ts";
export { cleanFile, cleanImage, shrinkImage } from "../platform/media/images.ts";
export { prepareUpload } from "../platform/media/prepare-upload.ts";
export type { Notice } from "../platform/messaging/notices.ts";
export type { StoredFile, Upload } from "../platform/storage/files.ts";
export {
  locateThumbnail,
  locateUpload,
  removeUpload,
  saveUpload,
  type UploadKeys,
} from "../platform/storage/uploads.ts";
export type { Platform } from "../platform.ts";

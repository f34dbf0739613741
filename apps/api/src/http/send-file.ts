import { create as contentDisposition } from "content-disposition";
import { parse as parseRanges } from "range-parser";
import { AppError } from "../platform/app-error.ts";
import type { Storage } from "../platform/storage/index.ts";
import type { HttpContext } from "./context.ts";

export type StoredFile = {
  /** What a key holds never changes, so the key serves as the ETag. */
  key: string;
  mimeType: string;
  cacheControl: string;
  /** Given a size, clients may ask for a part, which is how players seek. */
  size?: number;
  name?: string;
  /** Otherwise a browser saves the file and never opens it. */
  isInline: boolean;
};

export async function sendFile(c: HttpContext, storage: Storage, file: StoredFile): Promise<Response> {
  const etag = `"${file.key}"`;
  const headers: Record<string, string> = { etag, "cache-control": file.cacheControl };
  if (c.req.header("if-none-match") === etag) return c.body(null, 304, headers);

  const asked = file.size ? parseRanges(file.size, c.req.header("range") ?? "") : undefined;
  if (asked?.type === "bytes" && asked.ranges.length === 0) {
    return c.body(null, 416, { "content-range": `bytes */${file.size}` });
  }
  const range = asked?.type === "bytes" && asked.ranges.length === 1 ? asked.ranges[0] : undefined;

  const stream = await storage.read(file.key, range);
  if (!stream) throw new AppError("NOT_FOUND", "There is no such file.");
  // Also after a HEAD request or a cancelled download, when nobody reads the stream to its end.
  if (c.env.outgoing.closed) stream.destroy();
  else c.env.outgoing.once("close", () => stream.destroy());

  headers["content-type"] = file.mimeType;
  headers["content-disposition"] = contentDisposition(file.name, {
    type: file.isInline ? "inline" : "attachment",
  });
  // Whatever the file holds, nothing in it runs in the API's origin.
  headers["content-security-policy"] = "default-src 'none'; img-src 'self'; media-src 'self'; sandbox";
  if (file.size !== undefined) {
    headers["accept-ranges"] = "bytes";
    headers["content-length"] = String(range ? range.end - range.start + 1 : file.size);
  }
  if (range) headers["content-range"] = `bytes ${range.start}-${range.end}/${file.size}`;
  return c.body(ReadableStream.from(stream), range ? 206 : 200, headers);
}

import { create as contentDisposition } from "content-disposition";
import { parse as parseRanges } from "range-parser";
import { AppError } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";
import type { GeneratedFile, StoredFile } from "../platform/storage/files.ts";
import type { Storage } from "../platform/storage/index.ts";

export type { GeneratedFile, StoredFile };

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
  whenClosed(c, () => stream.destroy());

  Object.assign(headers, contentHeaders(file));
  if (file.size !== undefined) {
    headers["accept-ranges"] = "bytes";
    headers["content-length"] = String(range ? range.end - range.start + 1 : file.size);
  }
  if (range) headers["content-range"] = `bytes ${range.start}-${range.end}/${file.size}`;
  return c.body(ReadableStream.from(stream), range ? 206 : 200, headers);
}

export async function sendGeneratedFile(c: HttpContext, file: GeneratedFile): Promise<Response> {
  const { content } = file;
  const headers = { ...contentHeaders(file), "cache-control": "no-store" };
  if (typeof content === "string" || content instanceof Uint8Array) {
    const bytes = Buffer.from(content);
    return c.body(bytes, 200, { ...headers, "content-length": String(bytes.length) });
  }

  const pieces = content[Symbol.asyncIterator]();
  // Until the first piece, a failure can still be answered as an error.
  const first = await pieces.next();
  const report = (error: unknown): void =>
    c.var.log().error({ err: error }, "A download failed part of the way");
  whenClosed(c, () => pieces.return?.().catch(report));

  async function* readAll(): AsyncGenerator<Uint8Array> {
    try {
      for (let piece = first; !piece.done; piece = await pieces.next()) yield Buffer.from(piece.value);
    } catch (error) {
      report(error);
      // Only a cut connection tells the client that what it got is not the whole file.
      c.env.outgoing.destroy();
    }
  }
  return c.body(ReadableStream.from(readAll()), 200, headers);
}

/** Also after a HEAD request or a cancelled download, when nobody reads the content to its end. */
function whenClosed(c: HttpContext, release: () => void): void {
  if (c.env.outgoing.closed) release();
  else c.env.outgoing.once("close", release);
}

function contentHeaders({ mimeType, name, isInline }: StoredFile | GeneratedFile): Record<string, string> {
  return {
    "content-type": mimeType,
    "content-disposition": contentDisposition(name, { type: isInline ? "inline" : "attachment" }),
    // Whatever the file holds, nothing in it runs in the API's origin.
    "content-security-policy": "default-src 'none'; img-src 'self'; media-src 'self'; sandbox",
  };
}

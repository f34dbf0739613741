/** A received file. It, and whatever is written beside it, is deleted when the handler ends. */
export type Upload = {
  path: string;
  name: string;
  size: number;
  /** The first few text fields of its form, unchecked. The typed clients send such values in the query. */
  fields?: Record<string, string>;
};

/** Room for the boundaries and headers around the file. */
export const envelopeBytes = 64 * 1024;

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

/**
 * A file that is made for one request, and is not cached.
 *
 * @example { name: "notes.csv", mimeType: "text/csv; charset=utf-8", content: lines.join("\r\n") }
 */
export type GeneratedFile = {
  /** Text is sent as UTF-8. A generator or a stream is sent piece by piece, as fast as the client reads. */
  content: Piece | AsyncIterable<Piece>;
  mimeType: string;
  name?: string;
  isInline?: boolean;
};

type Piece = string | Uint8Array;

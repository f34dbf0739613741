import type { Readable } from "node:stream";

/** Both ends count, as in HTTP. */
export type ByteRange = { start: number; end: number };

/** Keys are made by the server, such as `avatars/<id>`. Never build one from a name that a user gave. */
export type Storage = {
  /** Copies a local file in, without holding it in memory. */
  save(key: string, path: string): Promise<void>;
  /** Resolves to `undefined` if there is no such file. */
  read(key: string, range?: ByteRange): Promise<Readable | undefined>;
  /** Succeeds also if there is no such file. */
  remove(key: string): Promise<void>;
};

import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, open, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Storage } from "./storage.ts";

export function createDiskStorage(dir: string): Storage {
  return {
    async save(key, path) {
      const target = join(dir, key);
      await mkdir(dirname(target), { recursive: true });
      // Flushed, so that a file is as durable as the row that refers to it.
      await pipeline(createReadStream(path), createWriteStream(target, { flush: true }));
    },

    async read(key, range) {
      const file = await open(join(dir, key)).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== "ENOENT") throw error;
      });
      return file?.createReadStream(range);
    },

    remove: (key) => rm(join(dir, key), { force: true }),
  };
}

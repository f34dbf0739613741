import { readFile, writeFile } from "node:fs/promises";
import { parentPort, workerData } from "node:worker_threads";
import { stripMetadata } from "../metadata/strip-metadata.ts";

/** `path` is the source itself if there was nothing to remove. */
export type StrippedFile = { path: string; holdsMore: boolean };

const { source, target, mimeType }: { source: string; target: string; mimeType: string } = workerData;

const file = await readFile(source);
const stripped = stripMetadata(file, mimeType);
if (stripped) {
  const path = stripped.bytes.equals(file) ? source : target;
  if (path === target) await writeFile(target, stripped.bytes);
  parentPort?.postMessage({ path, holdsMore: stripped.holdsMore } satisfies StrippedFile);
}

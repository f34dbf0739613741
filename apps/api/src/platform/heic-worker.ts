import { readFile, writeFile } from "node:fs/promises";
import { workerData } from "node:worker_threads";
import convert from "heic-convert";

const { source, target }: { source: string; target: string } = workerData;

const jpeg = await convert({ buffer: await readFile(source), format: "JPEG", quality: 0.9 });
await writeFile(target, jpeg);

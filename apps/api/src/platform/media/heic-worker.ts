import { readFile, writeFile } from "node:fs/promises";
import { parentPort, workerData } from "node:worker_threads";
import convert from "heic-convert";
import { addJpegProfile } from "../metadata/jpeg.ts";
import { addPngProfile } from "../metadata/png.ts";

type Job = { source: string; target: string; hasAlpha: boolean; icc?: Uint8Array };

const { source, target, hasAlpha, icc }: Job = workerData;

const format = hasAlpha ? "PNG" : "JPEG";
const picture = Buffer.from(await convert({ buffer: await readFile(source), format, quality: 0.9 }));
// The converter drops the colour profile, and without it a phone's wide colours look dull.
const addProfile = hasAlpha ? addPngProfile : addJpegProfile;
await writeFile(target, icc ? addProfile(picture, Buffer.from(icc)) : picture);
parentPort?.postMessage(target);

import { fileTypeFromFile } from "file-type";

/** A file's type according to its bytes. The name and type that its sender gave are never believed. */
export async function detectMimeType(path: string): Promise<string> {
  const type = await fileTypeFromFile(path).catch(() => undefined);
  return type?.mime ?? "application/octet-stream";
}

/** Containers whose first bytes do not tell whether they hold video: the type with it, and with sound alone. */
const containers: { video: string; audio: string; also?: string[] }[] = [
  { video: "video/webm", audio: "audio/webm" },
  { video: "video/matroska", audio: "audio/matroska" },
  { video: "video/mp4", audio: "audio/mp4", also: ["audio/x-m4a", "video/x-m4v", "video/quicktime"] },
  { video: "video/3gpp", audio: "audio/3gpp" },
  { video: "video/3gpp2", audio: "audio/3gpp2" },
  { video: "video/ogg", audio: "audio/ogg", also: ["audio/ogg; codecs=opus", "application/ogg"] },
  { video: "video/x-ms-asf", audio: "audio/x-ms-asf" },
  { video: "video/vnd.avi", audio: "audio/vnd.avi" },
  { video: "video/x-flv", audio: "audio/x-flv" },
  { video: "video/mp2t", audio: "audio/mp2t" },
];

/** A file's type according to its bytes. The name and type that its sender gave are never believed. */
export async function detectMimeType(path: string): Promise<string> {
  const { fileTypeFromFile } = await import("file-type");
  const type = await fileTypeFromFile(path).catch(() => undefined);
  const mime = type?.mime ?? "application/octet-stream";
  const container = containers.find(({ video, audio, also = [] }) => [video, audio, ...also].includes(mime));
  if (!container) return mime;

  // MediaInfo is large, so only those who receive such a file pay for it.
  const { detectMediaKind } = await import("./media-kind.ts");
  const kind = await detectMediaKind(path).catch(() => undefined);
  return !kind || mime.startsWith(kind) ? mime : container[kind];
}

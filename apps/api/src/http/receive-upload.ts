import { createWriteStream } from "node:fs";
import { mkdir, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { limits, line } from "@repo/models";
import { msg } from "@repo/models/language";
import busboy, { type Busboy } from "busboy";
import { AppError, invalidField } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";
import { envelopeBytes, type Upload } from "../platform/storage/files.ts";

export type { Upload };

const FileName = line(limits.fileName).catch("");

// Not the system's temporary folder, which may be held in memory.
const incomingDir = (dataDir: string): string => join(dataDir, "incoming");

/** Streams the multipart field `file` to disk, and lends it to `use`. */
export async function receiveUpload<Result>(
  c: HttpContext,
  dataDir: string,
  use: (upload: Upload) => Result,
): Promise<Result> {
  const maxBytes = c.var.maxUploadBytes();
  if (Number(c.req.header("content-length")) > maxBytes + envelopeBytes) throw tooLarge(maxBytes);

  await mkdir(incomingDir(dataDir), { recursive: true });
  const dir = await mkdtemp(join(incomingDir(dataDir), "upload-"));
  try {
    const path = join(dir, "file");
    const { name, fields } = await readForm(c.env.incoming, path, maxBytes);
    return await use({ path, name: cleanFileName(name), size: (await stat(path)).size, fields });
  } finally {
    await rm(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Removes what a process that was killed during an upload left behind. */
export async function removeAbandonedUploads(dataDir: string): Promise<void> {
  const dayAgo = Date.now() - 24 * 3600_000;
  for (const name of await readdir(incomingDir(dataDir)).catch(() => [])) {
    const dir = join(incomingDir(dataDir), name);
    const found = await stat(dir).catch(() => undefined);
    if (found && found.mtimeMs < dayAgo) await rm(dir, { recursive: true, force: true });
  }
}

type Form = Pick<Upload, "name" | "fields">;

/** Resolves once the whole form has arrived and its file is written. */
function readForm(request: IncomingMessage, path: string, maxBytes: number): Promise<Form> {
  const form = openForm(request, maxBytes);
  const fields: Record<string, string> = {};

  return new Promise<Form>((resolve, reject) => {
    const refuseBrokenForm = (): void => reject(new AppError("BAD_REQUEST", "The upload is incomplete."));
    let written: Promise<Form> | undefined;

    form.on("file", (field, file, { filename }) => {
      file.on("error", refuseBrokenForm);
      if (field !== "file") return reject(invalidField("file", "Send the file in the field named file"));
      const target = createWriteStream(path);
      file.on("limit", () => reject(tooLarge(maxBytes)));
      file.on("close", () => target.end());
      written = finished(file.pipe(target)).then(() => ({ name: filename ?? "", fields }));
      written.catch(reject);
    });
    form.on("field", (field, value) => Object.assign(fields, { [field]: value }));
    form.on("filesLimit", () => reject(invalidField("file", "Send one file at a time")));
    form.on("error", refuseBrokenForm);
    form.on("close", () => (written ? resolve(written) : reject(invalidField("file", "Choose a file"))));

    finished(request).catch(refuseBrokenForm);
    request.pipe(form);
  }).finally(() => {
    // The request itself stays open, so that a refusal can still be sent.
    request.unpipe(form);
    form.destroy();
  });
}

function openForm(request: IncomingMessage, maxBytes: number): Busboy {
  try {
    // busboy reports a file that reaches its limit, not only one that passes it.
    const formLimits = { files: 1, fields: 10, fieldSize: 1000, fileSize: maxBytes + 1 };
    return busboy({ headers: request.headers, defParamCharset: "utf8", limits: formLimits });
  } catch {
    throw new AppError("BAD_REQUEST", "Send the file as multipart/form-data.");
  }
}

function tooLarge(maxBytes: number): AppError {
  const message = msg("This file may be at most {megabytes, number} MB", { megabytes: maxBytes / 2 ** 20 });
  return invalidField("file", message, "PAYLOAD_TOO_LARGE");
}

function cleanFileName(sent: string): string {
  // Browsers escape exactly these three characters in a form's file names.
  const name = sent.replace(/%(22|0A|0D)/g, (escaped) => decodeURIComponent(escaped));
  // The end is kept, because it holds the extension.
  return FileName.parse([...name].slice(-limits.fileName).join("")) || "file";
}

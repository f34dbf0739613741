import type { Answer } from "./answer.ts";

/** In bytes, the form's few lines around the file included. */
export type UploadProgress = { loaded: number; total: number };

// Declared here, not taken from TypeScript's DOM library, so that Node programs can import these sources.
declare const XMLHttpRequest: new () => EventTarget & {
  upload: { addEventListener(type: "progress", listener: (event: UploadProgress) => void): void };
  withCredentials: boolean;
  status: number;
  responseText: string;
  open(method: string, url: string): void;
  setRequestHeader(name: string, value: string): void;
  send(body: FormData): void;
  abort(): void;
};

type Upload = {
  method: string;
  credentials: "include" | "omit";
  headers: Record<string, string>;
  body: FormData;
  signal: AbortSignal;
};

export function canReportProgress(): boolean {
  return typeof XMLHttpRequest !== "undefined";
}

/** `fetch` cannot tell how much of a body it has sent. */
export function uploadWithProgress(
  url: string,
  upload: Upload,
  onProgress: (progress: UploadProgress) => void,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(upload.method, url);
    request.withCredentials = upload.credentials === "include";
    for (const [name, value] of Object.entries(upload.headers)) request.setRequestHeader(name, value);

    request.upload.addEventListener("progress", ({ loaded, total }) => onProgress({ loaded, total }));
    request.addEventListener("load", () => resolve({ status: request.status, text: request.responseText }));
    request.addEventListener("error", reject);
    request.addEventListener("abort", reject);
    upload.signal.addEventListener("abort", () => request.abort());
    request.send(upload.body);
  });
}

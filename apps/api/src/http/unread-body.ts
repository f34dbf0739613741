import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { MiddlewareHandler } from "hono";
import type { HttpEnv } from "../core/request-context.ts";

/** How much of an unwanted body is read beyond the size of an upload, and for how long. */
const spareBytes = 64 * 2 ** 20;
const patienceMs = 30_000;

/**
 * Looks after an answer that is ready before its request has all arrived, as a refusal often is.
 *
 * Left alone, the Node adapter promises to keep the connection and then cuts it, under the client's next
 * request. Closing at once is no better: unread bytes make that a reset, which can overtake the answer. So the
 * answer goes out now and announces the close, which follows when the rest has been read and thrown away.
 */
export function discardUnreadBody(maxUploadBytes: number): MiddlewareHandler<HttpEnv> {
  return async (c, next) => {
    await next();
    const { incoming } = c.env;
    if (!hasBody(incoming) || incoming.readableEnded) return;
    const discardRest = (): Promise<void> => discard(incoming, maxUploadBytes + spareBytes);
    const isRefusal = c.res.status >= 400;

    // A small body came with its headers and is about to be parsed, so its connection can be kept.
    await nextTurn();
    if (incoming.complete && isRefusal) return discardRest();
    if (!incoming.complete) c.header("connection", "close");

    // An answer with no body cannot be held open, so it waits.
    if (!c.res.body) return discardRest();
    // Given its length, a client has the whole refusal while the response is still open.
    if (isRefusal) c.header("content-length", String((await c.res.clone().arrayBuffer()).byteLength));
    c.res = new Response(c.res.body?.pipeThrough(new TransformStream({ flush: discardRest })), c.res);
  };
}

function hasBody({ headers }: IncomingMessage): boolean {
  return Number(headers["content-length"]) > 0 || "transfer-encoding" in headers;
}

function discard(request: IncomingMessage, maxBytes: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(stop, patienceMs).unref();
    let bytes = 0;

    function stop(): void {
      clearTimeout(timer);
      resolve();
    }

    finished(request, stop);
    // A reader that gave up would pause the request again.
    request.removeAllListeners("data");
    request.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > maxBytes) stop();
    });
    request.resume();
  });
}

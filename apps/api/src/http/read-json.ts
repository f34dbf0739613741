import { limits } from "@repo/models";
import { bodyLimit } from "hono/body-limit";
import { AppError } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";

function limitBody(c: HttpContext, maxSize: number): Promise<unknown> {
  function onError(): never {
    throw new AppError(
      "PAYLOAD_TOO_LARGE",
      `A JSON body may be at most ${(maxSize / 1024).toLocaleString("en")} KB.`,
    );
  }
  return bodyLimit({ maxSize, onError })(c, async () => {});
}

/** No body counts as `{}`, so that the refusal names the fields that are missing. */
export async function readJson(c: HttpContext, maxBytes: number = limits.payloadBytes): Promise<unknown> {
  // The limiter makes a stream of the body, which a small one of known length does not need.
  if (!(Number(c.req.header("content-length")) <= maxBytes)) await limitBody(c, maxBytes);
  try {
    return JSON.parse((await c.req.text()) || "{}");
  } catch {
    throw new AppError("BAD_REQUEST", "The body is not valid JSON.");
  }
}

import { limits } from "@repo/models";
import { bodyLimit } from "hono/body-limit";
import { AppError } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";

const limitBody = bodyLimit({
  maxSize: limits.payloadBytes,
  onError() {
    throw new AppError("PAYLOAD_TOO_LARGE", `A JSON body may be at most ${limits.payloadBytes / 1024} KB.`);
  },
});

/** No body counts as `{}`, so that the refusal names the fields that are missing. */
export async function readJson(c: HttpContext): Promise<unknown> {
  // The limiter makes a stream of the body, which a small one of known length does not need.
  if (!(Number(c.req.header("content-length")) <= limits.payloadBytes)) await limitBody(c, async () => {});
  try {
    return JSON.parse((await c.req.text()) || "{}");
  } catch {
    throw new AppError("BAD_REQUEST", "The body is not valid JSON.");
  }
}

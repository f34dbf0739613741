import { limits } from "@repo/models";
import { msg } from "@repo/models/language";
import { bodyLimit } from "hono/body-limit";
import { AppError } from "../core/app-error.ts";
import type { HttpContext } from "../core/request-context.ts";

function limitBody(c: HttpContext, maxSize: number): Promise<unknown> {
  function onError(): never {
    throw new AppError(
      "PAYLOAD_TOO_LARGE",
      msg("A JSON body may be at most {kilobytes, number} KB.", { kilobytes: maxSize / 1024 }),
    );
  }
  return bodyLimit({ maxSize, onError })(c, async () => {});
}

/** Checking takes time for each value, not each byte, and no other request is answered meanwhile. */
function limitValues(body: unknown): void {
  const values = [body];
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    for (const inner of Object.values(value)) {
      if (values.push(inner) <= limits.payloadValues) continue;
      throw new AppError(
        "PAYLOAD_TOO_LARGE",
        msg("A JSON body may have at most {max, plural, one {# value} other {# values}}.", {
          max: limits.payloadValues,
        }),
      );
    }
  }
}

async function parseBody(c: HttpContext): Promise<unknown> {
  try {
    return JSON.parse((await c.req.text()) || "{}");
  } catch {
    throw new AppError("BAD_REQUEST", "The body is not valid JSON.");
  }
}

/** No body counts as `{}`, so that the refusal names the fields that are missing. */
export async function readJson(c: HttpContext, maxBytes: number = limits.payloadBytes): Promise<unknown> {
  // The limiter makes a stream of the body, which a small one of known length does not need.
  if (!(Number(c.req.header("content-length")) <= maxBytes)) await limitBody(c, maxBytes);
  const body = await parseBody(c);
  if (maxBytes > limits.payloadBytes) limitValues(body);
  return body;
}

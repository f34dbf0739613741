import { z } from "zod";
import { FieldValues } from "./field-values.ts";
import { msg } from "./language/phrase.ts";

export const ErrorCode = z
  .enum([
    "BAD_REQUEST",
    "UNAUTHORIZED",
    "FORBIDDEN",
    "TWO_FACTOR_REQUIRED",
    "EMAIL_NOT_VERIFIED",
    "NOT_FOUND",
    "METHOD_NOT_ALLOWED",
    "CONFLICT",
    "NAME_TAKEN",
    "ROOM_FULL", // part: chat
    "PAYLOAD_TOO_LARGE",
    "VALIDATION_FAILED",
    "RATE_LIMITED",
    "INTERNAL",
    "UNAVAILABLE",
  ])
  .meta({ id: "ErrorCode" });
export type ErrorCode = z.infer<typeof ErrorCode>;

export const errorStatus = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  TWO_FACTOR_REQUIRED: 403,
  EMAIL_NOT_VERIFIED: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  CONFLICT: 409,
  NAME_TAKEN: 409,
  ROOM_FULL: 409, // part: chat
  PAYLOAD_TOO_LARGE: 413,
  VALIDATION_FAILED: 422,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const satisfies Record<ErrorCode, number>;

/** An API that does not send `missing: "route"` tells by these words that it is not a row which is missing. */
export const noSuchRoute = msg("There is no such route. See /docs.");

export type FieldErrors = Record<string, string[]>;

/** What a person reads of an error. */
export const ErrorWording = z
  .object({ message: z.string(), fields: z.record(z.string(), z.array(z.string())).optional() })
  .meta({ id: "ErrorWording" });
export type ErrorWording = z.infer<typeof ErrorWording>;

/** The body of every failed request, and the `error` of every failed socket reply. */
export const ErrorBody = z
  .object({
    code: ErrorCode.catch("INTERNAL"),
    message: z.string(),
    requestId: z.string(),
    fields: z.record(z.string(), z.array(z.string())).optional().describe("Messages by dotted path"),
    retryAfter: z.number().optional().describe("Seconds to wait before trying again"),
    challenge: z.string().optional().describe("With TWO_FACTOR_REQUIRED: pass it to `verifyTwoFactor`"),
    change: z.int().optional().describe("Which change of a batch was refused, counted from 0"),
    conflict: FieldValues.optional().describe("With CONFLICT: the stored values that were not as `expected`"),
    missing: z
      .string()
      .optional()
      .describe("`row` if the row to change is gone, `route` if this API knows no such change"),
    translations: z
      .record(z.string(), ErrorWording)
      .optional()
      .describe(
        "With `Prefer: translations`: `message` and `fields` in each language, for an error that is shown later",
      ),
    stack: z.string().optional().describe("In development only"),
  })
  .meta({ id: "ErrorBody" });
export type ErrorBody = z.infer<typeof ErrorBody>;

export type Reply<Data> = { ok: true; data: Data } | { ok: false; error: ErrorBody };

/** The envelope of a socket reply. Its `data` is parsed with the event's own `reply` schema. */
export const Reply = z.discriminatedUnion("ok", [
  z.object({ ok: z.literal(true), data: z.unknown() }),
  z.object({ ok: z.literal(false), error: ErrorBody }),
]);

/** Groups a failed parse by dotted path. A problem with the value as a whole has the path `""`. */
export function toFieldErrors(error: z.ZodError): FieldErrors {
  const fields = new Map<string, string[]>();
  for (const issue of error.issues) {
    const path = issue.path.join(".");
    fields.set(path, [...(fields.get(path) ?? []), issue.message]);
  }
  return Object.fromEntries(fields);
}

/** One sentence for a log or an error's message: `content: Must not be empty; clientId: …` */
export function describeFieldErrors(fields: FieldErrors): string {
  return Object.entries(fields)
    .map(([path, messages]) => (path ? `${path}: ${messages.join(", ")}` : messages.join(", ")))
    .join("; ");
}

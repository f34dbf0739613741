import {
  describeFieldErrors,
  type ErrorBody,
  type ErrorCode,
  type FieldErrors,
  plainWords,
  toFieldErrors,
} from "@repo/models";
import type { z } from "zod";

type Details = Pick<ErrorBody, "fields" | "retryAfter" | "challenge" | "change" | "conflict" | "missing">;

/**
 * A refusal that the caller is meant to read. Any other error reaches them only as `INTERNAL`.
 *
 * @example throw new AppError("FORBIDDEN", "Only the author can edit this.");
 */
export class AppError extends Error {
  readonly code: ErrorCode;
  readonly details: Details;

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** A refusal that a form can show beside one of its fields. */
export function invalidField(
  field: string,
  message: string,
  code: ErrorCode = "VALIDATION_FAILED",
): AppError {
  return new AppError(code, message, { fields: { [field]: [message] } });
}

/** The same for several fields. Its message lists them all. */
export function invalidFields(fields: FieldErrors): AppError {
  return new AppError("VALIDATION_FAILED", describeFieldErrors(fields), { fields });
}

export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input, { error: plainWords });
  if (result.success) return result.data;
  throw invalidFields(toFieldErrors(result.error));
}

/** Also strips what the schema does not name. A failure is this server's bug, so it is no `AppError`. */
export function parseOutput<Output>(name: string, schema: z.ZodType<Output>, output: unknown): Output {
  const result = schema.safeParse(output);
  if (result.success) return result.data;
  throw new Error(`${name} broke the contract. ${describeFieldErrors(toFieldErrors(result.error))}`);
}

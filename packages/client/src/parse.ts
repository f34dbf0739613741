import { describeFieldErrors, type FieldErrors, plainWords, toFieldErrors } from "@repo/models";
import type { z } from "zod";
import { ApiError } from "./api-error.ts";

type Fields = Record<string, unknown>;

/**
 * Takes from `input` the fields that `schema` declares, and refuses them as the server would.
 * They go out as the caller wrote them: the server parses them too, and a transform must not run twice.
 */
export function checkOutgoing(name: string, schema: z.ZodObject | undefined, input: Fields = {}): Fields {
  if (!schema) return {};
  const declared = Object.fromEntries(
    Object.entries(input).filter(([key]) => Object.hasOwn(schema.shape, key)),
  );
  const { error } = schema.safeParse(declared, { error: plainWords });
  if (!error) return declared;
  throw invalidInput(name, toFieldErrors(error));
}

export function invalidInput(name: string, fields: FieldErrors): ApiError {
  return new ApiError("VALIDATION_FAILED", `Invalid input to ${name}. ${describeFieldErrors(fields)}`, {
    fields,
  });
}

/** `subject` names what arrived, such as "The response to getUser". */
export function parseIncoming<Output>(subject: string, schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const fields = toFieldErrors(result.error);
  throw new ApiError("CONTRACT_BREACH", `${subject} breaks the contract. ${describeFieldErrors(fields)}`, {
    fields,
  });
}

/** `undefined` for anything but JSON, which the schema that comes next then refuses. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

import {
  describeFieldErrors,
  type ErrorBody,
  type ErrorCode,
  type ErrorWording,
  plainWords,
  toFieldErrors,
} from "@repo/models";
import {
  english,
  type FieldPhrases,
  languages,
  type Phrase,
  type Translate,
  translateFields,
} from "@repo/models/language";
import type { z } from "zod";
import { translatorFor } from "./language.ts";

type Details = Pick<ErrorBody, "fields" | "retryAfter" | "challenge" | "change" | "conflict" | "missing">;

type GivenDetails = Omit<Details, "fields"> & { fields?: FieldPhrases };

/**
 * A refusal that the caller is meant to read, in their language. Any other error reaches them only as `INTERNAL`.
 * Its own `message` and `details` are English.
 *
 * @example throw new AppError("FORBIDDEN", "Only the author can edit this.");
 */
export class AppError extends Error {
  readonly code: ErrorCode;
  readonly details: Details;
  /** The message and the fields' messages, before they are translated. */
  readonly phrase: Phrase;
  readonly fieldPhrases: FieldPhrases | undefined;

  constructor(code: ErrorCode, message: Phrase, { fields, ...details }: GivenDetails = {}) {
    super(english(message));
    this.code = code;
    this.details = { ...(fields && { fields: translateFields(english, fields) }), ...details };
    this.phrase = message;
    this.fieldPhrases = fields;
  }

  wordedBy(t: Translate): ErrorWording {
    return { message: t(this.phrase), fields: this.fieldPhrases && translateFields(t, this.fieldPhrases) };
  }

  /** In every language, for a reader who comes later. */
  translations(): Record<string, ErrorWording> {
    return Object.fromEntries(
      Object.keys(languages).map((locale) => [locale, this.wordedBy(translatorFor(locale))]),
    );
  }
}

/** A refusal that a form can show beside one of its fields. */
export function invalidField(
  field: string,
  message: Phrase,
  code: ErrorCode = "VALIDATION_FAILED",
): AppError {
  return new AppError(code, message, { fields: { [field]: [message] } });
}

/** The same for several fields. Its message lists them all. */
export function invalidFields(fields: FieldPhrases): AppError {
  return new AppError("VALIDATION_FAILED", (t) => describeFieldErrors(translateFields(t, fields)), {
    fields,
  });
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

import type { ErrorCode, ErrorWording, FieldErrors, FieldValues } from "@repo/models";

/** The server's codes, and four for failures that only the client sees. */
export type ApiErrorCode = ErrorCode | "NETWORK" | "TIMEOUT" | "ABORTED" | "CONTRACT_BREACH";

type Details = {
  status?: number;
  fields?: FieldErrors;
  requestId?: string;
  retryAfter?: number;
  challenge?: string;
  change?: number;
  conflict?: FieldValues;
  missing?: string;
  translations?: Record<string, ErrorWording>;
  cause?: unknown;
};

const temporaryCodes: readonly ApiErrorCode[] = [
  "NETWORK",
  "TIMEOUT",
  "RATE_LIMITED",
  "UNAVAILABLE",
  "INTERNAL",
];

/**
 * What every failed request, `emit` and `connect` rejects with.
 *
 * @example if (error instanceof ApiError && error.code === "NAME_TAKEN") suggestAnotherName();
 */
export class ApiError extends Error {
  override readonly name = "ApiError";
  readonly code: ApiErrorCode;
  /** The HTTP status, if there was a response. */
  readonly status?: number;
  /** Messages by dotted path. */
  readonly fields?: FieldErrors;
  /** Finds the request in the server's log. */
  readonly requestId?: string;
  /** Seconds to wait before trying again. */
  readonly retryAfter?: number;
  /** With `TWO_FACTOR_REQUIRED`: pass it to `verifyTwoFactor`, with the code. */
  readonly challenge?: string;
  /** Which change of a batch was refused, counted from 0. */
  readonly change?: number;
  /** With `CONFLICT`: the stored values that were not as `expected`. */
  readonly conflict?: FieldValues;
  /** `row` if the row to change is gone, `route` if the API knows no such change. */
  readonly missing?: string;
  /** `message` and `fields` in each language, if the client has a `locale` and this was a write or an event. */
  readonly translations?: Record<string, ErrorWording>;

  constructor(code: ApiErrorCode, message: string, details: Details = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.status = details.status;
    this.fields = details.fields;
    this.requestId = details.requestId;
    this.retryAfter = details.retryAfter;
    this.challenge = details.challenge;
    this.change = details.change;
    this.conflict = details.conflict;
    this.missing = details.missing;
    this.translations = details.translations;
  }

  /** Whether the same call may succeed later. The failed one may have taken effect all the same. */
  get isTemporary(): boolean {
    return temporaryCodes.includes(this.code);
  }
}

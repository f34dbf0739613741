import type { ErrorBody, ErrorCode } from "@repo/models";

export type RefusalDetails = Partial<Pick<ErrorBody, "message" | "fields" | "retryAfter">>;

/**
 * Throw one from a computed reply to answer with an API error.
 *
 * @example http.route("getUser").reply(() => { throw new Refusal("NOT_FOUND"); });
 */
export class Refusal extends Error {
  readonly body: ErrorBody;

  constructor(code: ErrorCode, { message = `Mocked ${code}`, fields, retryAfter }: RefusalDetails = {}) {
    super(message);
    this.body = { code, message, requestId: "mock", fields, retryAfter };
  }
}

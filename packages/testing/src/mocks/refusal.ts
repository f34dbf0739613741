import type { ErrorBody, ErrorCode } from "@repo/models";

export type RefusalDetails = Partial<Omit<ErrorBody, "code" | "requestId" | "stack">>;

/**
 * Throw one from a computed reply to answer with an API error.
 *
 * @example http.route("getUser").reply(() => { throw new Refusal("NOT_FOUND"); });
 */
export class Refusal extends Error {
  readonly body: ErrorBody;

  constructor(code: ErrorCode, { message = `Mocked ${code}`, ...details }: RefusalDetails = {}) {
    super(message);
    this.body = { code, message, requestId: "mock", ...details };
  }
}

import { ErrorBody, errorStatus, Reply } from "@repo/models";
import type { MatcherState } from "vitest";
import { readBody } from "./response.ts";
import { contains, show, type Verdict, verdict } from "./verdict.ts";

/** Takes the client's `ApiError`, a failed socket reply or a `Response`. */
export function toBeApiError(
  this: MatcherState,
  received: unknown,
  code: string,
  partial?: object,
): Verdict | Promise<Verdict> {
  const judge = (error: { code?: unknown } | undefined, arrived: unknown): Verdict =>
    verdict(
      error?.code === code && contains(this, error, partial),
      `the API error ${code}${partial ? ` with ${show(partial)}` : ""}`,
      () => `Received ${show(arrived)}`,
    );

  if (received instanceof Response) {
    const { status } = received;
    return readBody(received).then((body) => judge(errorOfResponse(status, body), { status, body }));
  }
  // By name, because this package does not depend on the client.
  if (received instanceof Error && received.name === "ApiError" && "code" in received) {
    const error = { ...received, message: received.message };
    return judge(error, error);
  }
  const reply = Reply.safeParse(received).data;
  return judge(reply?.ok === false ? reply.error : undefined, received);
}

/** Only a body of the contract's shape, under the status that belongs to its code, counts. */
function errorOfResponse(status: number, body: unknown): (ErrorBody & { status: number }) | undefined {
  const error = ErrorBody.safeParse(body).data;
  return error && errorStatus[error.code] === status ? { ...error, status } : undefined;
}

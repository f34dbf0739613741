import { ApiError } from "@repo/client";

/** A failure in the browser itself, whose message is written for the user. */
export class ExplainedError extends Error {}

/** A sentence for the person who met the error. */
export function describeError(error: unknown): string {
  if (error instanceof ExplainedError) return error.message;
  if (!(error instanceof ApiError)) return "Something went wrong. Try again.";
  if (error.code === "NETWORK" || error.code === "TIMEOUT") {
    return "The server did not answer. Check your connection and try again.";
  }
  return error.message;
}

import { hasCode, type Phrase } from "#kit";
import { ExplainedError } from "#ui/describe-error.ts";

export const isUnanswered = (error: unknown): boolean =>
  hasCode(error, "NETWORK") || hasCode(error, "TIMEOUT") || hasCode(error, "UNAVAILABLE");

/** For `catch`, where "try again" would mislead: the change may have been made, and only its answer lost. */
export const ifUnanswered =
  (advice: Phrase) =>
  (error: unknown): never => {
    throw isUnanswered(error) ? new ExplainedError(advice) : error;
  };

import type { ErrorBody } from "@repo/models";
import { AppError } from "../core/app-error.ts";
import { describeError, type Logger } from "../core/logger.ts";
import { findReferrer, isDatabaseUnavailable, isMissingReference } from "../db/errors.ts";
import type { Config } from "../env.ts";

/** Turns anything thrown into the one shape that REST and socket replies share, and logs what is unexpected. */
export function toErrorBody(error: unknown, requestId: string, log: Logger, config: Config): ErrorBody {
  if (error instanceof AppError) {
    return { code: error.code, message: error.message, requestId, ...error.details };
  }
  const referrer = findReferrer(error);
  if (referrer) {
    log.warn({ ...referrer, requestId }, "A foreign key refused a deletion. Its onDelete decides that.");
    const message = `This cannot be deleted while it is used in ${referrer.table.replaceAll("_", " ")}. Change or delete those first.`;
    return { code: "CONFLICT", message, requestId };
  }
  if (isMissingReference(error)) {
    log.info({ err: error, requestId }, "A change referred to a row that is gone");
    return { code: "NOT_FOUND", message: "Something that this refers to no longer exists.", requestId };
  }
  if (isDatabaseUnavailable(error)) {
    log.warn({ err: error, requestId }, "A service that the API needs is unavailable");
    return {
      code: "UNAVAILABLE",
      message: "The service is unavailable. Try again.",
      requestId,
      retryAfter: 1,
    };
  }
  log.error({ err: error, requestId }, "Unexpected error");
  const stack = config.NODE_ENV === "development" ? describeError(error).stack : undefined;
  return { code: "INTERNAL", message: "Something went wrong on our side.", requestId, stack };
}

import type { ErrorBody } from "@repo/models";
import { msg } from "@repo/models/language";
import { AppError } from "../core/app-error.ts";
import { translatorFor } from "../core/language.ts";
import { describeError, type Logger } from "../core/logger.ts";
import type { HttpContext } from "../core/request-context.ts";
import { findReferrer, isDatabaseUnavailable, isMissingReference } from "../db/errors.ts";
import type { Config } from "../env.ts";

/** Who gets an error. A client that stores it wants it in every language, since its user may choose another. */
export type ErrorReader = { locale?: string; wantsTranslations?: boolean };

export function readerOfRequest(c: HttpContext): Required<ErrorReader> {
  const wantsTranslations = /(^|,)\s*translations\s*($|[,;])/i.test(c.req.header("prefer") ?? "");
  return { locale: c.get("locale")(), wantsTranslations };
}

/**
 * Turns anything thrown into the one shape that REST and socket replies share, in its reader's language, and logs
 * what is unexpected.
 */
export function toErrorBody(
  error: unknown,
  requestId: string,
  log: Logger,
  config: Config,
  { locale, wantsTranslations }: ErrorReader = {},
): ErrorBody {
  const refusal = error instanceof AppError ? error : explain(error, requestId, log);
  const { message, fields } = refusal.wordedBy(translatorFor(locale));
  const hasStack = refusal !== error && refusal.code === "INTERNAL" && config.NODE_ENV === "development";
  return {
    code: refusal.code,
    message,
    requestId,
    ...refusal.details,
    ...(fields && { fields }),
    ...(wantsTranslations && { translations: refusal.translations() }),
    ...(hasStack && { stack: describeError(error).stack }),
  };
}

function explain(error: unknown, requestId: string, log: Logger): AppError {
  const referrer = findReferrer(error);
  if (referrer) {
    log.warn({ ...referrer, requestId }, "A foreign key refused a deletion. Its onDelete decides that.");
    return new AppError(
      "CONFLICT",
      msg("This cannot be deleted while it is used in {otherItems}. Change or delete those first.", {
        otherItems: (t) => t(referrer.table.replaceAll("_", " ")),
      }),
    );
  }
  if (isMissingReference(error)) {
    log.info({ err: error, requestId }, "A change referred to a row that is gone");
    return new AppError("NOT_FOUND", "Something that this refers to no longer exists.");
  }
  if (isDatabaseUnavailable(error)) {
    log.warn(
      { err: error, requestId },
      "A service is unavailable, or a statement or a wait for a lock timed out",
    );
    return new AppError("UNAVAILABLE", "The service is unavailable. Try again.", { retryAfter: 1 });
  }
  log.error({ err: error, requestId }, "Unexpected error");
  return new AppError("INTERNAL", "Something went wrong on our side.");
}

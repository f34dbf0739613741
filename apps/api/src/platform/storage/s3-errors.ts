import { AppError } from "../../core/app-error.ts";
import { describeError, type Logger } from "../../core/logger.ts";

const keys = "S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY";

/** What to check, by the name of the error. */
const suspects: Record<string, string> = {
  NoSuchBucket: "S3_BUCKET",
  InvalidBucketName: "S3_BUCKET",
  InvalidAccessKeyId: keys,
  SignatureDoesNotMatch: keys,
  CredentialsProviderError: keys,
  AccessDenied: `that ${keys}, or the machine's role, may list, read, write and delete in S3_BUCKET`,
  AuthorizationHeaderMalformed: "S3_REGION",
  PermanentRedirect: "S3_REGION",
};

/** The part of the SDK's errors that any answer has, also a proxy's page that it could not parse. */
type Answered = Error & { $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean } };

/** Whether the same request may succeed next time. With no answer at all, it was the network that failed. */
export function isPassing(error: unknown): boolean {
  if (!(error instanceof Error) || error.name in suspects) return false;
  const { name, $metadata }: Answered = error;
  const status = $metadata?.httpStatusCode;
  if (!status || status < 300 || status >= 500 || status === 408 || status === 429) return true;
  return Boolean($metadata?.clockSkewCorrected) || ["RequestTimeout", "SlowDown"].includes(name);
}

/** A passing failure becomes `UNAVAILABLE`. Any other is the operator's to mend, and names the setting. */
export function explainFailure(error: unknown, log: Logger): Error {
  if (isPassing(error)) {
    log.warn({ err: error }, "The bucket is unavailable. If that lasts, check S3_ENDPOINT and S3_REGION.");
    return new AppError("UNAVAILABLE", "File storage is unavailable. Try again.", { retryAfter: 1 });
  }
  const name = error instanceof Error ? error.name : "Error";
  const suspect = suspects[name] ?? `S3_ENDPOINT, S3_REGION, S3_BUCKET, ${keys}`;
  return new Error(`S3 refused (${name}: ${describeError(error).message}). Check ${suspect}.`, {
    cause: error,
  });
}

/**
 * Fails a job without its retries.
 *
 * @example if (response.status === 410) throw new PermanentFailure("The webhook is gone");
 */
export class PermanentFailure extends Error {}

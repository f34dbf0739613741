import { ApiError } from "@repo/client";
import { describeFieldErrors, type FieldErrors, labelOf } from "@repo/models";
import { formatName } from "./format.ts";

/** A failure in the browser itself, whose message is written for the user. */
export class ExplainedError extends Error {}

/** A sentence for the person who met the error. */
export function describeError(error: unknown): string {
  if (error instanceof ExplainedError) return error.message;
  if (!(error instanceof ApiError)) return "Something went wrong. Try again.";
  const { code, message, fields, requestId } = error;

  if (code === "NETWORK" || code === "TIMEOUT")
    return "The server did not answer. Check your connection and try again.";
  if (code === "CONTRACT_BREACH") return "The server's answer made no sense. Reload the page and try again.";
  if (code === "ABORTED") return "This was cancelled.";
  // Without an id it is not the API's, and the client's own words are for whoever wrote the call.
  if (code === "UNAVAILABLE" && !requestId) return "The server cannot be reached right now. Try again soon.";
  if (code === "RATE_LIMITED" && !requestId) return "That was too much at once. Try again in a minute.";
  if (code === "PAYLOAD_TOO_LARGE" && !requestId) return "This is too large to send.";
  return describeRefusal({ message, fields });
}

/** A message that only lists the problems of some fields gets their names as people read them. */
export function describeRefusal({ message, fields }: { message: string; fields?: FieldErrors }): string {
  if (!fields || !message.endsWith(describeFieldErrors(fields))) return message;
  return describeFieldErrors(
    Object.fromEntries(Object.entries(fields).map(([path, messages]) => [labelFor(path), messages])),
  );
}

/** @example labelFor("siteId") === "Site"; labelFor("watcherIds.2") === "Watchers" */
export function labelFor(path: string, labels: Record<string, string> = {}): string {
  const [field = "", ...inside] = path.split(".");
  const label = Object.hasOwn(labels, field) ? labels[field] : formatName(labelOf(field));
  return [
    label,
    ...inside.filter((part) => !/^\d+$/.test(part)).map((part) => labelOf(part).toLowerCase()),
  ].join(" ");
}

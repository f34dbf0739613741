import { ApiError } from "@repo/client";
import { describeFieldErrors, labelOf } from "@repo/models";
import { english, type Phrase, type Worded, wordingOf } from "@repo/models/language";
import { translate } from "../language/current-language.ts";
import { formatName } from "./format.ts";

/** A failure in the browser itself, whose message is written for the user. */
export class ExplainedError extends Error {
  readonly phrase: Phrase;

  constructor(message: Phrase, options?: ErrorOptions) {
    super(english(message), options);
    this.phrase = message;
  }
}

/** A sentence for the person who met the error, in the page's language. */
export function describeError(error: unknown): string {
  if (error instanceof ExplainedError) return translate(error.phrase);
  if (!(error instanceof ApiError)) return translate("Something went wrong. Try again.");
  const { code, requestId } = error;

  if (code === "NETWORK" || code === "TIMEOUT")
    return translate("The server did not answer. Check your connection and try again.");
  if (code === "CONTRACT_BREACH")
    return translate("The server's answer made no sense. Reload the page and try again.");
  if (code === "ABORTED") return translate("This was cancelled.");
  // Without an id it is not the API's, and the client's own words are for whoever wrote the call.
  if (code === "UNAVAILABLE" && !requestId)
    return translate("The server cannot be reached right now. Try again soon.");
  if (code === "RATE_LIMITED" && !requestId)
    return translate("That was too much at once. Try again in a minute.");
  if (code === "PAYLOAD_TOO_LARGE" && !requestId) return translate("This is too large to send.");
  return describeRefusal(error);
}

/** A message that only lists the problems of some fields gets their names as people read them. */
export function describeRefusal(refusal: Worded): string {
  return translate((t) => {
    const { message, fields } = wordingOf(t, refusal);
    if (!fields || !message.endsWith(describeFieldErrors(fields))) return message;
    return describeFieldErrors(
      Object.fromEntries(Object.entries(fields).map(([path, messages]) => [labelFor(path), messages])),
    );
  });
}

/** @example labelFor("siteId") === "Site"; labelFor("watcherIds.2") === "Watchers" */
export function labelFor(path: string, labels: Record<string, string> = {}): string {
  const [field = "", ...inside] = path.split(".");
  const label = (Object.hasOwn(labels, field) && labels[field]) || formatName(labelOf(field));
  return [
    translate(label),
    ...inside.filter((part) => !/^\d+$/.test(part)).map((part) => translate(labelOf(part)).toLowerCase()),
  ].join(" ");
}

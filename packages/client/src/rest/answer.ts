import { ErrorBody, type Route } from "@repo/models";
import { ApiError, type ApiErrorCode } from "../api-error.ts";
import { parseIncoming, parseJson } from "../parse.ts";

export type Answer = { status: number; text: string };

/** Returns the route's parsed response, or throws the error that came in its place. */
export function readAnswer(name: string, route: Route, { status, text }: Answer): unknown {
  const body = parseJson(text);
  // A Wi-Fi's sign-in page may come with 200.
  if (status >= 200 && status < 300 && (body !== undefined || !route.response)) {
    return route.response && parseIncoming(`The response to ${name}`, route.response, body);
  }
  const error = ErrorBody.safeParse(body).data;
  if (error) throw new ApiError(error.code, error.message, { ...error, status });
  throw new ApiError(
    codeOfProxyStatus(status),
    `${name} got status ${status} from something that is not the API.`,
    {
      status,
    },
  );
}

// A proxy's 403 or 404 says nothing about the thing asked for, so it must not pass for the API's.
function codeOfProxyStatus(status: number): ApiErrorCode {
  if ([413, 414, 431].includes(status)) return "PAYLOAD_TOO_LARGE";
  if (status === 429) return "RATE_LIMITED";
  return status >= 500 ? "UNAVAILABLE" : "CONTRACT_BREACH";
}

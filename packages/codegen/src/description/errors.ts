import { ErrorCode } from "@repo/models";
import type { ClientEventEntry, RouteEntry } from "./describe-contract.ts";

const always: ErrorCode[] = ["RATE_LIMITED", "INTERNAL", "UNAVAILABLE"];

/** The errors that a route declares, and those that follow from its shape. */
export function routeErrors(route: RouteEntry): ErrorCode[] {
  const codes = [...route.errors, ...always];
  if (!route.isPublic) codes.push("UNAUTHORIZED");
  // A write that comes with the cookie but from a foreign origin.
  if (route.method !== "get") codes.push("FORBIDDEN");
  if (route.params || route.query) codes.push("VALIDATION_FAILED");
  if (route.body || route.isUpload) codes.push("BAD_REQUEST", "PAYLOAD_TOO_LARGE", "VALIDATION_FAILED");
  return ErrorCode.options.filter((code) => codes.includes(code));
}

export function eventErrors(event: ClientEventEntry): ErrorCode[] {
  const codes = [...event.errors, ...always, "VALIDATION_FAILED"];
  return ErrorCode.options.filter((code) => codes.includes(code));
}

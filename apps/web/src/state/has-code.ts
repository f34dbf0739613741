import { ApiError, type ApiErrorCode } from "@repo/client";

export function hasCode(error: unknown, code: ApiErrorCode): boolean {
  return error instanceof ApiError && error.code === code;
}

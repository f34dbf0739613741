import { isAPIError } from "better-auth/api";
import { AppError, invalidField } from "../../platform/app-error.ts";

export const emailTaken = (): AppError =>
  invalidField("email", "That address already has an account", "CONFLICT");

export const unusableEmail = (): AppError =>
  invalidField("email", "Mail cannot reach that address. Enter another one.");

export const wrongLogin = (): AppError => new AppError("UNAUTHORIZED", "The email or password is wrong.");

const staleCode = (): AppError => invalidField("code", "That code no longer works. Ask for a new one.");
const staleLink = (): AppError => invalidField("token", "That link no longer works. Ask for a new one.");

const refusals: Record<string, () => AppError> = {
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: emailTaken,
  INVALID_EMAIL: unusableEmail,
  INVALID_EMAIL_OR_PASSWORD: wrongLogin,
  INVALID_PASSWORD: () => invalidField("currentPassword", "That is not your password"),
  CREDENTIAL_ACCOUNT_NOT_FOUND: () => invalidField("currentPassword", "This account has no password"),
  INVALID_TOKEN: staleLink,
  USER_NOT_FOUND: staleLink,
  INVALID_OTP: () => invalidField("code", "That code is wrong"),
  OTP_EXPIRED: staleCode,
  OTP_NOT_FOUND: staleCode,
  TOO_MANY_ATTEMPTS: staleCode,
  UNAUTHORIZED: () => new AppError("UNAUTHORIZED", "Your session has ended."),
};

/** Rethrows a refusal of Better Auth's as one of ours, and any other error as it is. */
export function refuse(error: unknown): never {
  const code = isAPIError(error) ? error.body?.code : undefined;
  throw refusals[code ?? ""]?.() ?? error;
}

import { AppError, invalidField } from "#kit";
import type { Session } from "../../../core/session.ts";

export const staleLink = (): AppError =>
  invalidField("token", "That link no longer works. Ask for a new one.");

export const sessionEnded = (): AppError => new AppError("UNAUTHORIZED", "Your session has ended.");

export function refuseJwt({ credential }: Session): void {
  if (credential === "jwt") throw new AppError("FORBIDDEN", "Ask with the session's token, not a JWT.");
}

import { limits } from "@repo/models";
import { AppError, type Queries } from "#kit";
import { defineTickets, NoData } from "../core/tickets.ts";

/** Each says that its holder has shown the first factor. */
export const challenges = defineTickets("second-factor", limits.signInStepSeconds, NoData);

/** Resolves to the refusal that carries a new challenge. */
export async function askForSecondFactor(tx: Queries, userId: string): Promise<AppError> {
  const challenge = await challenges.issue(tx, { userId });
  return new AppError("TWO_FACTOR_REQUIRED", "Enter the code from your authenticator app.", { challenge });
}

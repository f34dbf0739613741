import type { CurrentUser } from "@repo/models";
import { Me } from "#kit";

export { Me };

/** What tells an account from the user's others. One made by a provider may have neither address nor phone. */
export function accountLabel({ email, phone, username }: CurrentUser): string {
  return email ?? phone ?? `@${username}`;
}

export function useMyId(): string {
  return Me.useSelect((me) => me.id);
}

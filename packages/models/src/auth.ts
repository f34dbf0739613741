import { authEmailContract } from "./auth/email.ts";
import { authOverviewContract } from "./auth/overview.ts";
import { authPasskeysContract } from "./auth/passkeys.ts";
import { authPasswordContract } from "./auth/password.ts";
import { authPhoneContract } from "./auth/phone.ts";
import { authProvidersContract } from "./auth/providers.ts";
import { authSecondFactorContract } from "./auth/second-factor.ts";
import { authSessionsContract } from "./auth/sessions.ts";
import { mergeContracts } from "./merge-contracts.ts";

export { Email, NewPassword, Phone, SignedIn } from "./auth/fields.ts";
export { AuthMethods, AuthOptions } from "./auth/overview.ts";
export { AuthPasskey } from "./auth/passkeys.ts";
export { PasswordResetPreview } from "./auth/password.ts";
export { AuthProvider } from "./auth/providers.ts";
export { AuthSession, PublicKeys } from "./auth/sessions.ts";

/** One for each folder of the API's auth feature. */
export const authContracts = {
  overview: authOverviewContract,
  password: authPasswordContract,
  email: authEmailContract,
  phone: authPhoneContract,
  providers: authProvidersContract,
  passkeys: authPasskeysContract,
  secondFactor: authSecondFactorContract,
  sessions: authSessionsContract,
};

export const authContract = mergeContracts(authContracts);

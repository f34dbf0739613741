import { emailContract } from "./auth/email.ts";
import { overviewContract } from "./auth/overview.ts";
import { passkeysContract } from "./auth/passkeys.ts";
import { passwordContract } from "./auth/password.ts";
import { phoneContract } from "./auth/phone.ts";
import { providersContract } from "./auth/providers.ts";
import { secondFactorContract } from "./auth/second-factor.ts";
import { sessionsContract } from "./auth/sessions.ts";
import { mergeContracts } from "./merge-contracts.ts";

export { Email, NewPassword, Phone, SignedIn } from "./auth/fields.ts";
export { AuthMethods, AuthOptions } from "./auth/overview.ts";
export { AuthPasskey } from "./auth/passkeys.ts";
export { AuthProvider } from "./auth/providers.ts";
export { AuthSession, PublicKeys } from "./auth/sessions.ts";

/** One for each folder of the API's auth feature. */
export const authContracts = {
  overview: overviewContract,
  password: passwordContract,
  email: emailContract,
  phone: phoneContract,
  providers: providersContract,
  passkeys: passkeysContract,
  secondFactor: secondFactorContract,
  sessions: sessionsContract,
};

export const authContract = mergeContracts(authContracts);

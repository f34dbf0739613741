import { Text, tooLong } from "../fields.ts";
import { msg } from "../language/index.ts";
import { limits } from "../limits.ts";

// Apart from fields.ts, which imports the users' contract, so that any contract can ask for proof of identity.

export const TypedPassword = Text.min(1, msg("Enter your password")).max(
  limits.password,
  tooLong(limits.password),
);

export const withPassword = {
  password: TypedPassword.optional().describe(
    "Needed if the account has one. Without one, the session must be a new one.",
  ),
};

export const withPasswordUnlessNew = {
  password: TypedPassword.optional().describe(
    `Needed unless the session is under ${limits.newSessionSeconds / 60} minutes old`,
  ),
};

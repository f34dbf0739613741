import type {
  AuthenticationResponseJSON,
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
  RegistrationResponseJSON,
} from "@simplewebauthn/browser";
import { msg } from "#kit";
import { ExplainedError } from "#ui/describe-error.ts";

/** Browsers have passkeys only on https or localhost, and never at an IP address. */
export function browserHasPasskeys(): boolean {
  return typeof PublicKeyCredential === "function" && !/^[\d.]+$|:/.test(location.hostname);
}

/** Has a passkey sign the API's challenge. Gives nothing if the prompt is cancelled. */
export async function askForPasskey(
  started: Promise<{ options: PublicKeyCredentialRequestOptionsJSON }>,
): Promise<AuthenticationResponseJSON | undefined> {
  const [{ options }, { startAuthentication }] = await Promise.all([
    started,
    import("@simplewebauthn/browser"),
  ]);
  return startAuthentication({ optionsJSON: options }).catch(explainUnlessCancelled);
}

/** Has the device make a passkey. Gives nothing if the prompt is cancelled. */
export async function createPasskey(
  started: Promise<{ options: PublicKeyCredentialCreationOptionsJSON }>,
): Promise<RegistrationResponseJSON | undefined> {
  const [{ options }, { startRegistration }] = await Promise.all([
    started,
    import("@simplewebauthn/browser"),
  ]);
  return startRegistration({ optionsJSON: options }).catch(explainUnlessCancelled);
}

const explanations: Record<string, string> = {
  InvalidStateError: msg("This device has a passkey for your account already."),
  SecurityError: msg("Passkeys do not work at this address. Open the app at its main one."),
};

function explainUnlessCancelled(error: unknown): undefined {
  const name = error instanceof Error ? error.name : "";
  // For privacy, a browser does not tell cancelling from having no passkey, or from running out of time.
  if (name === "NotAllowedError" || name === "AbortError") return undefined;
  const explanation =
    explanations[name] ?? msg("This device could not use a passkey. Try again, or on another one.");
  throw new ExplainedError(explanation, { cause: error });
}

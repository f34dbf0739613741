import { type authContracts, limits, type RouteInput, type RouteResponse } from "@repo/models";
import type { Config } from "#kit";
import { emailOf } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import type { PasskeyRow } from "./repository.ts";

type Routes = typeof authContracts.passkeys.routes;
type Signed = RouteInput<Routes["signInWithPasskey"], "output">["credential"];
type Created = RouteInput<Routes["addPasskey"], "output">["credential"];
type Options<Name extends "startPasskeySignIn" | "startAddingPasskey"> = RouteResponse<
  Routes[Name],
  "output"
>["options"];

const timeout = limits.signInStepSeconds * 1000;

/** EdDSA, ES256 and RS256, by their numbers in COSE. */
const algorithms = [-8, -7, -257];

/** A passkey belongs to this name, and stops working if the web app moves to another. */
const siteOf = (config: Config): string => new URL(config.WEB_URL).hostname;

/** WebAuthn wants a name, not an IP address. */
export const canUsePasskeys = (config: Config): boolean => !/^[\d.]+$|^\[/.test(siteOf(config));

// The device must check a PIN or a fingerprint, which is what makes a passkey two factors.
const userVerification = "required";

export function requestOptions(config: Config, challenge: string): Options<"startPasskeySignIn"> {
  return { challenge, rpId: siteOf(config), timeout, userVerification };
}

export function creationOptions(
  config: Config,
  challenge: string,
  user: UserRow,
  existing: PasskeyRow[],
): Options<"startAddingPasskey"> {
  return {
    challenge,
    rp: { id: siteOf(config), name: siteOf(config) },
    user: {
      id: Buffer.from(user.id).toString("base64url"),
      name: emailOf(user) ?? user.username,
      displayName: user.name,
    },
    pubKeyCredParams: algorithms.map((alg) => ({ type: "public-key", alg })),
    timeout,
    excludeCredentials: existing.map(({ credentialId }) => ({ type: "public-key", id: credentialId })),
    authenticatorSelection: { residentKey: "required", userVerification },
  };
}

/** The challenge that a credential claims to answer, or "" if it is unreadable. */
export function challengeOf({ response }: Signed | Created): string {
  try {
    return String(JSON.parse(Buffer.from(response.clientDataJSON, "base64url").toString()).challenge);
  } catch {
    return "";
  }
}

type Expectations<Credential> = {
  response: Credential & { rawId: string; type: "public-key"; clientExtensionResults: object };
  expectedChallenge: string;
  expectedOrigin: string;
  expectedRPID: string;
  requireUserVerification: true;
};

function expectations<Credential extends Signed | Created>(
  config: Config,
  credential: Credential,
): Expectations<Credential> {
  return {
    response: { ...credential, rawId: credential.id, type: "public-key", clientExtensionResults: {} },
    expectedChallenge: challengeOf(credential),
    expectedOrigin: config.WEB_URL,
    expectedRPID: siteOf(config),
    requireUserVerification: true,
  };
}

// The library is large and seldom needed, so it is loaded on first use. The caller has checked the challenge.

/** Resolves to what to store of a new passkey. Throws if it is not sound. */
export async function checkCreated(
  config: Config,
  created: Created,
): Promise<Pick<PasskeyRow, "credentialId" | "publicKey" | "signCount">> {
  const { verifyRegistrationResponse } = await import("@simplewebauthn/server");
  const { decodeAttestationObject, isoBase64URL } = await import("@simplewebauthn/server/helpers");

  // No maker's certificate was asked for, and checking one can mean fetching addresses that it names.
  const attestation = decodeAttestationObject(isoBase64URL.toBuffer(created.response.attestationObject));
  if (!["none", "packed"].includes(attestation.get("fmt")) || attestation.get("attStmt").get("x5c")) {
    throw new Error("It comes with a certificate.");
  }

  const { registrationInfo } = await verifyRegistrationResponse({
    ...expectations(config, created),
    supportedAlgorithmIDs: algorithms,
  });
  if (registrationInfo?.credential.id !== created.id) throw new Error("It is not signed by its own key.");
  const { publicKey, counter: signCount } = registrationInfo.credential;
  return { credentialId: created.id, publicKey: isoBase64URL.fromBuffer(publicKey), signCount };
}

/** Resolves to the passkey's new count of uses. Throws if the signature is not sound. */
export async function checkSigned(config: Config, signed: Signed, passkey: PasskeyRow): Promise<number> {
  const { verifyAuthenticationResponse } = await import("@simplewebauthn/server");
  const publicKey = new Uint8Array(Buffer.from(passkey.publicKey, "base64url"));
  const { verified, authenticationInfo } = await verifyAuthenticationResponse({
    ...expectations(config, signed),
    credential: { id: passkey.credentialId, publicKey, counter: passkey.signCount },
  });
  if (!verified) throw new Error("The signature is wrong.");
  return authenticationInfo.newCounter;
}

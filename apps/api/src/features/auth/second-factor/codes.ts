import { randomInt } from "node:crypto";
import { limits } from "@repo/models";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import { TOTP } from "otpauth";
import { type Config, invalidField } from "#kit";
import { hashToken } from "../../../platform/access/tokens.ts";
import type { SecondFactorRow } from "./repository.ts";

export async function createKey(
  config: Config,
  label: string,
): Promise<{ totpUri: string; encryptedKey: string }> {
  // A colon parts the issuer from the label in the URI.
  const totp = new TOTP({
    issuer: new URL(config.WEB_URL).hostname.replaceAll(":", "."),
    label: label.replaceAll(":", ""),
  });
  const encryptedKey = await symmetricEncrypt({ key: config.AUTH_SECRET, data: totp.secret.base32 });
  return { totpUri: totp.toString(), encryptedKey };
}

/** The period of a right code, which may be the one before or after this, for a slow hand or a wrong clock. */
export async function checkTimedCode(config: Config, factor: SecondFactorRow, code: string): Promise<number> {
  const secret = await symmetricDecrypt({ key: config.AUTH_SECRET, data: factor.encryptedKey }).catch(() => {
    throw invalidField("code", "This server can no longer check your app's codes. Use a backup code.");
  });
  const timestamp = Date.now();
  const offset = /^[0-9]{6}$/.test(code)
    ? new TOTP({ secret }).validate({ token: code, timestamp, window: 1 })
    : null;
  if (offset === null) throw invalidField("code", "That code is wrong");
  return TOTP.counter({ timestamp }) + offset;
}

// None that is easily taken for another on paper.
const alphabet = "abcdefghjkmnpqrstuvwxyz23456789";
const randomCode = (): string =>
  Array.from({ length: 12 }, () => alphabet[randomInt(alphabet.length)]).join("");

const hashBackupCode = (userId: string, code: string): string => hashToken(`${userId} ${code}`);

export function createBackupCodes(userId: string): { backupCodes: string[]; backupCodeHashes: string[] } {
  const codes = Array.from({ length: limits.backupCodes }, randomCode);
  return {
    backupCodes: codes.map((code) => `${code.slice(0, 6)}-${code.slice(6)}`),
    backupCodeHashes: codes.map((code) => hashBackupCode(userId, code)),
  };
}

/** Resolves to the factor as it is once the code is used up. */
export async function spendCode(
  config: Config,
  factor: SecondFactorRow,
  code: string,
): Promise<SecondFactorRow> {
  const unspent = factor.backupCodeHashes.filter((hash) => hash !== hashBackupCode(factor.userId, code));
  if (unspent.length < factor.backupCodeHashes.length) return { ...factor, backupCodeHashes: unspent };

  const period = await checkTimedCode(config, factor, code);
  if (period <= (factor.lastPeriod ?? 0))
    throw invalidField("code", "That code has been used. Wait for the next.");
  return { ...factor, lastPeriod: period };
}

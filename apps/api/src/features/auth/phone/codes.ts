import { isAPIError } from "better-auth/api";
import { sql } from "drizzle-orm";
import { type AppError, invalidField } from "#kit";
import type { Auth } from "../core/auth.ts";
import { deleteCodesOf } from "../core/tickets.ts";

// A code dies after a few wrong tries, so a stranger could kill each one before its owner has typed it. One that is
// asked for from a known place therefore gets a copy, which only known places can try.

const ofCopy = " known";

export const staleCode = (): AppError =>
  invalidField("code", "That code no longer works. Ask for a new one.");

export async function keepCopyOfCode({ db }: Auth, phoneNumber: string): Promise<void> {
  const identifier = `phone-number-otp-${phoneNumber}`;
  await db.execute(sql`
    with older as (delete from verifications where identifier = ${identifier + ofCopy})
    insert into verifications (identifier, value, expires_at)
    select ${identifier + ofCopy}, value, expires_at from verifications where identifier = ${identifier}`);
}

/** Throws unless the code is right. */
export async function spendCode(
  { betterAuth, db }: Auth,
  phoneNumber: string,
  code: string,
  isKnown: boolean,
): Promise<void> {
  let refusal = staleCode();
  for (const filedUnder of isKnown ? [phoneNumber + ofCopy, phoneNumber] : [phoneNumber]) {
    try {
      await betterAuth.api.consumePhoneNumberOTP({ body: { phoneNumber: filedUnder, code } });
      return await deleteCodesOf(db, phoneNumber);
    } catch (error) {
      const reason = (isAPIError(error) && error.body?.code) || "";
      if (reason === "INVALID_OTP") refusal = invalidField("code", "That code is wrong");
      else if (!["OTP_EXPIRED", "OTP_NOT_FOUND", "TOO_MANY_ATTEMPTS"].includes(reason)) throw error;
    }
  }
  throw refusal;
}

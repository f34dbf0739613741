import { z } from "zod";
import { cleanEmailAddress, isEmailAddress } from "../email-address.ts";
import { shortEnoughToClean, Text, tooLong } from "../fields.ts";
import { constantMsg, msg } from "../language/index.ts";
import { limits } from "../limits.ts";
import { CurrentUser } from "../users.ts";

export { TypedPassword, withPassword, withPasswordUnlessNew } from "./proof.ts";

export const basePath = "/api/auth";

export const Email = shortEnoughToClean(limits.email)
  .overwrite(cleanEmailAddress)
  .max(limits.email, tooLong(limits.email))
  .refine(isEmailAddress, msg("Enter an email address, like ada@example.com"));

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows follow each other. */
function toAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
    return String(before % 10);
  });
}

/** Only the digits. The API applies each country's rules, such as dropping the 0 of `+44 (0)7700 900123`. */
export const Phone = shortEnoughToClean(16)
  .overwrite((phone) => toAsciiDigits(phone.normalize("NFKC")).replace(/[\s\p{Pd}\p{Cf}()./−ー]/gu, ""))
  .regex(/^\+[1-9][0-9]{6,14}$/, msg("Enter a number with its country code, like +1 555 010 0123"));

export const NewPassword = Text.min(
  limits.minPassword,
  constantMsg("Must be at least {min, plural, one {# character} other {# characters}}", {
    min: limits.minPassword,
  }),
).max(limits.password, tooLong(limits.password));

export const PhoneCode = z
  .string()
  .trim()
  .overwrite(toAsciiDigits)
  .regex(
    new RegExp(`^[0-9]{${limits.phoneCodeDigits}}$`),
    constantMsg("Enter the {count, plural, one {# digit} other {# digits}}", {
      count: limits.phoneCodeDigits,
    }),
  );

/** A timed code or a backup code, however it was spaced or capitalised. */
export const SecondFactorCode = shortEnoughToClean(20)
  .overwrite((code) =>
    toAsciiDigits(code.normalize("NFKC"))
      .replace(/[\s\p{Pd}\p{Cf}]/gu, "")
      .toLowerCase(),
  )
  .min(1, msg("Enter the code"));

/** Something secret that the API gave out, to be shown to it again. */
export const Token = Text.min(1).max(200);

export const inviteToken = Text.max(200)
  .optional()
  .describe("With `SIGN_UP=invite`, a new account needs the token of a team invite, and joins that team");

export const SignedIn = z
  .object({ token: z.string().describe("Send as `Authorization: Bearer <token>`"), user: CurrentUser })
  .meta({ id: "SignedIn" });
export type SignedIn = z.infer<typeof SignedIn>;

export const SignedInOrUp = SignedIn.extend({ isNewUser: z.boolean() });

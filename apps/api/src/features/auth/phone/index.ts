import { randomBytes } from "node:crypto";
import type { authContracts } from "@repo/models";
import { isAPIError } from "better-auth/api";
import type { Queries } from "../../../db/database.ts";
import type { Handlers } from "../../../handlers.ts";
import { networkOf } from "../../../http/client-address.ts";
import { AppError, invalidField } from "../../../platform/app-error.ts";
import type { Auth } from "../core/auth.ts";
import { createAccount } from "../core/create-account.ts";
import { createLimitGuesses } from "../core/limit-guesses.ts";
import { findUserBy } from "../core/repository.ts";
import { signIn } from "../core/sign-in.ts";
import { asKnown } from "./code-text.ts";
import { findAccountNumber, toCanonicalNumber } from "./phone-numbers.ts";

const noPhones = (): AppError => new AppError("NOT_FOUND", "This server does not offer sign-in by phone.");
const staleCode = (): AppError => invalidField("code", "That code no longer works. Ask for a new one.");

const staleCodes = ["OTP_EXPIRED", "OTP_NOT_FOUND", "TOO_MANY_ATTEMPTS"];

export function phoneHandlers(auth: Auth): Handlers<typeof authContracts.phone> {
  const { db, betterAuth, limited, log, places, sendSms } = auth;
  const limitGuesses = createLimitGuesses(auth, "texted codes");

  /** Resolves to false if no live code is filed there. */
  async function spendCode(filedUnder: string, code: string): Promise<boolean> {
    try {
      await betterAuth.api.consumePhoneNumberOTP({ body: { phoneNumber: filedUnder, code } });
      return true;
    } catch (error) {
      const refusal = isAPIError(error) ? error.body?.code : undefined;
      if (staleCodes.includes(refusal ?? "")) return false;
      throw refusal === "INVALID_OTP" ? invalidField("code", "That code is wrong") : error;
    }
  }

  return {
    sendPhoneCode: {
      middleware: limited.notices,
      async handle({ phoneNumber: typed }, { http }) {
        if (!sendSms) throw noPhones();
        const phoneNumber = await findAccountNumber(db, typed);
        const user = await findUserBy(db, "phoneNumber", phoneNumber);
        const isKnown = await places.recognise(user?.id, http);
        const file = (number: string): string => (isKnown ? asKnown(number) : number);
        const canonical = toCanonicalNumber(typed);
        // Also by the asker, whose first sign-in would otherwise start their count anew.
        await auth.limitRecipient(`${canonical} from ${networkOf(http.var.clientAddress())}`);
        await auth.limitRecipient(file(canonical));

        await betterAuth.api
          .sendPhoneNumberOTP({ body: { phoneNumber: file(phoneNumber) } })
          .catch((err: unknown) => {
            log.warn({ err }, "A code was not sent");
            throw new AppError("UNAVAILABLE", "The code could not be sent. Check the number and try again.");
          });
        return {};
      },
    },

    signInWithPhone: {
      middleware: limited.codes,
      async handle({ phoneNumber: typed, code, inviteToken }, { http }) {
        if (!sendSms) throw noPhones();
        const phoneNumber = await findAccountNumber(db, typed);
        const user = await findUserBy(db, "phoneNumber", phoneNumber);
        const knownAs = await places.recognise(user?.id, http);

        await limitGuesses({ account: user?.id ?? phoneNumber, knownAs, http }, async () => {
          if (knownAs && (await spendCode(asKnown(phoneNumber), code))) return;
          if (!(await spendCode(phoneNumber, code))) throw staleCode();
        });

        // Not named after the number, which everyone would then see.
        const profile = { name: "New user", username: `user_${randomBytes(5).toString("hex")}` };
        const userId =
          user?.id ??
          (await createAccount(auth, { ...profile, phoneNumber, phoneNumberVerified: true, inviteToken }));

        async function confirm(tx: Queries): Promise<void> {
          if ((await findUserBy(tx, "phoneNumber", phoneNumber))?.id !== userId) throw staleCode();
        }
        return { ...(await signIn(auth, { userId, confirm }, http)), isNewUser: !user };
      },
    },
  };
}

import { randomBytes } from "node:crypto";
import type { authContracts } from "@repo/models";
import { AppError, type Handlers, type Queries, translatorFor } from "#kit";
import { networkOf } from "../../../http/client-address.ts";
import { findUserBy } from "../../users/service.ts";
import type { Auth } from "../core/auth.ts";
import { createAccount } from "../core/create-account.ts";
import { createLimitGuesses } from "../core/limit-guesses.ts";
import { signIn } from "../core/sign-in.ts";
import { keepCopyOfCode, spendCode, staleCode } from "./codes.ts";
import { findAccountNumber, toCanonicalNumber } from "./phone-numbers.ts";

const noPhones = (): AppError => new AppError("NOT_FOUND", "This server does not offer sign-in by phone.");

export function phoneHandlers(auth: Auth): Handlers<typeof authContracts.phone> {
  const { db, betterAuth, limited, log, places, sendSms } = auth;
  const limitGuesses = createLimitGuesses(auth, "texted codes");

  return {
    sendPhoneCode: {
      middleware: limited.notices,
      async handle({ phoneNumber: typed }, { http }) {
        if (!sendSms) throw noPhones();
        const phoneNumber = await findAccountNumber(db, typed);
        const user = await findUserBy(db, "phoneNumber", phoneNumber);
        const isKnown = await places.recognise(user?.id, http);
        const canonical = toCanonicalNumber(typed);
        // Also by the asker, whose first sign-in would otherwise start their count anew.
        await auth.limitRecipient(`${canonical} from ${networkOf(http.var.clientAddress())}`);
        await auth.limitRecipient(isKnown ? `${canonical} known` : canonical);

        // Only the phone learns the language, so it does not tell the caller whether there is an account.
        const headers = new Headers({ "accept-language": user?.locale ?? http.var.locale() });
        await betterAuth.api.sendPhoneNumberOTP({ body: { phoneNumber }, headers }).catch((err: unknown) => {
          log.warn({ err }, "A code was not sent");
          throw new AppError("UNAVAILABLE", "The code could not be sent. Check the number and try again.");
        });
        if (isKnown) await keepCopyOfCode(auth, phoneNumber);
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

        await limitGuesses({ account: user?.id ?? phoneNumber, knownAs, http }, () =>
          spendCode(auth, phoneNumber, code, Boolean(knownAs)),
        );

        const t = translatorFor(http.var.locale());
        // Not named after the number, which everyone would then see.
        const profile = {
          name: t("New user"),
          username: `user_${randomBytes(5).toString("hex")}`,
          locale: t.locale,
        };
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

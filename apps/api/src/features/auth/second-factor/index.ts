import { type authContracts, limits } from "@repo/models";
import { AppError, type Handlers, msg, type Transaction } from "#kit";
import { emailOf } from "../../users/service.ts";
import type { Auth } from "../core/auth.ts";
import { changeAccount, confirmIdentity } from "../core/change-account.ts";
import { createLimitGuesses } from "../core/limit-guesses.ts";
import { signIn } from "../core/sign-in.ts";
import { mailChange } from "../core/ways-in.ts";
import { challenges } from "./challenges.ts";
import { checkTimedCode, createBackupCodes, createKey, spendCode } from "./codes.ts";
import { deleteSecondFactor, findSecondFactor, hasSecondFactor, storeSecondFactor } from "./repository.ts";

const isOnAlready = (): AppError =>
  new AppError("CONFLICT", "Your second factor is on already. Turn it off first to move it to another app.");

const staleChallenge = (): AppError =>
  new AppError("UNAUTHORIZED", "That took too long, or too many codes were wrong. Sign in again.");

export function secondFactorHandlers(auth: Auth): Handlers<typeof authContracts.secondFactor> {
  const { config, db, limited, places } = auth;
  const limitGuesses = createLimitGuesses(auth, "codes");

  return {
    async enableTwoFactor({ password }, context) {
      await confirmIdentity(auth, context, password);
      return changeAccount(auth, context.session, async (tx, user) => {
        if (await hasSecondFactor(tx, user.id)) throw isOnAlready();
        const { totpUri, encryptedKey } = await createKey(config, emailOf(user) ?? user.username);
        const { backupCodes, backupCodeHashes } = createBackupCodes(user.id);
        await storeSecondFactor(tx, {
          userId: user.id,
          isOn: false,
          encryptedKey,
          backupCodeHashes,
          lastPeriod: null,
          lapsesAt: null,
        });
        return { totpUri, backupCodes };
      });
    },

    confirmTwoFactor: ({ code }, { http, session }) =>
      limitGuesses({ account: session.userId, knownAs: session.id, http }, () =>
        changeAccount(auth, session, async (tx, user) => {
          const factor = await findSecondFactor(tx, user.id);
          if (!factor) throw new AppError("CONFLICT", "There is no key to confirm. Start again.");
          if (factor.isOn) throw isOnAlready();
          await checkTimedCode(config, factor, code);
          await storeSecondFactor(tx, { ...factor, isOn: true });
          await mailChange(auth, tx, user, msg("A second factor was turned on for your account"));
          return {};
        }),
      ),

    verifyTwoFactor: {
      middleware: limited.codes,
      async handle({ challenge, code }, { http }) {
        const userId = (await challenges.countTry(db, challenge, limits.secondFactorTries))?.userId;
        if (!userId) throw staleChallenge();

        const confirm = async (tx: Transaction): Promise<void> => {
          const factor = await findSecondFactor(tx, userId);
          if (!factor?.isOn || !(await challenges.take(tx, challenge))) throw staleChallenge();
          await storeSecondFactor(tx, { ...(await spendCode(config, factor, code)), lapsesAt: null });
        };
        const guesser = { account: userId, knownAs: await places.recognise(userId, http), http };
        return limitGuesses(guesser, () => signIn(auth, { userId, hasTwoFactors: true, confirm }, http));
      },
    },

    async renewBackupCodes({ password }, context) {
      await confirmIdentity(auth, context, password);
      return changeAccount(auth, context.session, async (tx, user) => {
        const factor = await findSecondFactor(tx, user.id);
        if (!factor?.isOn) throw new AppError("CONFLICT", "Turn the second factor on first.");
        const { backupCodes, backupCodeHashes } = createBackupCodes(user.id);
        await storeSecondFactor(tx, { ...factor, backupCodeHashes });
        await mailChange(auth, tx, user, msg("New backup codes were made for your account"));
        return { backupCodes };
      });
    },

    async disableTwoFactor({ password }, context) {
      await confirmIdentity(auth, context, password);
      return changeAccount(auth, context.session, async (tx, user) => {
        if (await hasSecondFactor(tx, user.id))
          await mailChange(auth, tx, user, msg("Your second factor was turned off"));
        await deleteSecondFactor(tx, user.id);
        return {};
      });
    },
  };
}

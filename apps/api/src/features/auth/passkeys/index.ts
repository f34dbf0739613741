import { type authContracts, limits } from "@repo/models";
import { AppError, type Handlers, invalidField, msg, type Queries, translatorFor } from "#kit";
import type { Auth } from "../core/auth.ts";
import { changeAccount, confirmIdentity } from "../core/change-account.ts";
import { signIn } from "../core/sign-in.ts";
import { defineTickets, NoData } from "../core/tickets.ts";
import { mailChange, requireWayIn } from "../core/ways-in.ts";
import { describeDevice } from "../sessions/describe-device.ts";
import {
  deletePasskeys,
  findPasskey,
  insertPasskey,
  listPasskeys,
  markPasskeyUsed,
  type PasskeyRow,
} from "./repository.ts";
import { challengeOf, checkCreated, checkSigned, creationOptions, requestOptions } from "./webauthn.ts";

// A ticket is itself the challenge that the device signs.
const signInChallenges = defineTickets("passkey-sign-in", limits.signInStepSeconds, NoData);
const addChallenges = defineTickets("passkey-add", limits.signInStepSeconds, NoData);

const tooSlow = msg("That took too long. Try again.");

const unknownPasskey = (): AppError =>
  new AppError("UNAUTHORIZED", "No account has this passkey. It may have been removed. Sign in another way.");

async function listIfRoom(db: Queries, userId: string): Promise<PasskeyRow[]> {
  const existing = await listPasskeys(db, userId);
  if (existing.length < limits.passkeys) return existing;
  throw new AppError(
    "CONFLICT",
    msg(
      "You have {count, plural, one {# passkey} other {# passkeys}}, which is the limit. Remove one first.",
      { count: limits.passkeys },
    ),
  );
}

export function passkeysHandlers(auth: Auth): Handlers<typeof authContracts.passkeys> {
  const { config, db, limited, log } = auth;

  /** The reason goes to the log, where it can show a `WEB_URL` that is not the page's. */
  const refuseAs =
    (refusal: AppError) =>
    (err: unknown): never => {
      log.info({ err }, "A passkey was refused");
      throw refusal;
    };

  return {
    startPasskeySignIn: {
      middleware: limited.starts,
      handle: async () => ({
        options: requestOptions(config, await signInChallenges.issue(db, { userId: null })),
      }),
    },

    signInWithPasskey: {
      middleware: limited.codes,
      async handle({ credential }, { http }) {
        if (!(await signInChallenges.take(db, challengeOf(credential))))
          throw new AppError("UNAUTHORIZED", tooSlow);
        const passkey = await findPasskey(db, credential.id);
        if (!passkey) throw unknownPasskey();
        const signCount = await checkSigned(config, credential, passkey).catch(
          refuseAs(new AppError("UNAUTHORIZED", "That passkey could not be checked. Sign in another way.")),
        );

        const confirm = async (tx: Queries): Promise<void> => {
          if (!(await markPasskeyUsed(tx, passkey.id, signCount))) throw unknownPasskey();
        };
        return signIn(auth, { userId: passkey.userId, hasTwoFactors: true, confirm }, http);
      },
    },

    startAddingPasskey: {
      middleware: limited.starts,
      async handle({ password }, context) {
        await confirmIdentity(auth, context, password, { orNewSession: true });
        return changeAccount(auth, context.session, async (tx, user) => {
          const existing = await listIfRoom(tx, user.id);
          return {
            options: creationOptions(
              config,
              await addChallenges.issue(tx, { userId: user.id }),
              user,
              existing,
            ),
          };
        });
      },
    },

    async addPasskey({ credential, name }, { http, session, userId }) {
      const ticket = await addChallenges.take(db, challengeOf(credential));
      if (ticket?.userId !== userId) throw invalidField("credential", tooSlow);
      const key = await checkCreated(config, credential).catch(
        refuseAs(invalidField("credential", "That passkey could not be checked. Try another device.")),
      );
      const t = translatorFor(http.var.locale());
      const chosenName = name || (await describeDevice(http.req.header("user-agent"), t)) || t("Passkey");

      return changeAccount(auth, session, async (tx, user) => {
        await listIfRoom(tx, userId);
        const passkey = await insertPasskey(tx, { ...key, userId, name: chosenName });
        if (!passkey) throw new AppError("CONFLICT", "That passkey has been added already.");
        await mailChange(auth, tx, user, msg("A passkey was added to your account"));
        return passkey;
      });
    },

    async removePasskey({ id, password }, context) {
      await confirmIdentity(auth, context, password, { orNewSession: true });
      return changeAccount(auth, context.session, async (tx, user) => {
        if ((await deletePasskeys(tx, user.id, id)) === 0)
          throw new AppError("NOT_FOUND", "There is no such passkey.");
        await requireWayIn(auth, tx, user);
        await mailChange(auth, tx, user, msg("A passkey was removed from your account"));
        return {};
      });
    },
  };
}

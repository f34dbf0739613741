import type { authContracts } from "@repo/models";
import { AppError, type Handlers, invalidField, type Transaction, translatorFor, violates } from "#kit";
import { emailOf, findUserBy, lockAccount, updateUser } from "../../users/service.ts";
import type { UserRow } from "../../users/tables.ts";
import type { Auth } from "../core/auth.ts";
import { changeAccount, confirmIdentity } from "../core/change-account.ts";
import { emailTaken, refusePlaceholder } from "../core/create-account.ts";
import { isSignedInAs } from "../core/known-places.ts";
import { staleLink } from "../core/refusals.ts";
import { deleteTicketsOf } from "../core/tickets.ts";
import { changeLinks, mailVerification, verificationLinks, verificationMail } from "./verification.ts";

const noMail = (): AppError =>
  new AppError("NOT_FOUND", "This server sends no mail, so it cannot verify addresses.");

export function emailHandlers(auth: Auth): Handlers<typeof authContracts.email> {
  const { config, db, limited, limitRecipient, sendMail } = auth;

  async function changeAddress(tx: Transaction, user: UserRow, email: string): Promise<void> {
    await updateUser(tx, user.id, { email }).catch((error: unknown) => {
      throw violates(error, "users_email_unique") ? emailTaken() : error;
    });
    // Links that went to the old address must not open the account any more.
    await deleteTicketsOf(tx, user.id);
    if (!emailOf(user)) return;
    const t = translatorFor(user.locale);
    const text = [
      t("Your account at {site} now has the address {email}, in place of this one.", {
        site: new URL(config.WEB_URL).host,
        email,
      }),
      t("If that was not you, someone else has got into it. Tell those who run the site at once."),
    ].join("\n\n");
    await sendMail?.({ to: user.email, locale: t.locale, subject: t("Your address was changed"), text }, tx);
  }

  return {
    sendVerificationEmail: {
      middleware: limited.notices,
      async handle({ email }) {
        if (!sendMail) throw noMail();
        await limitRecipient(`verify ${email}`);
        const user = await findUserBy(db, "email", email);
        if (user) await db.transaction((tx) => mailVerification(auth, tx, user));
        return {};
      },
    },

    requestEmailChange: {
      middleware: limited.notices,
      async handle({ email, password }, context) {
        if (!sendMail) throw noMail();
        refusePlaceholder(email);
        await confirmIdentity(auth, context, password);
        const holder = await findUserBy(db, "email", email);
        if (holder?.id === context.userId) throw invalidField("email", "That is your address already");
        if (holder) throw emailTaken();
        await limitRecipient(`verify ${email}`);

        await changeAccount(auth, context.session, async (tx, user) => {
          // Only the last one asked for, since an earlier one may have gone to a mistyped address.
          await changeLinks.cancel(tx, user.id);
          const token = await changeLinks.issue(tx, { userId: user.id, email });
          await sendMail(verificationMail(config, email, token, user.locale), tx);
        });
        return {};
      },
    },

    async cancelEmailChange(_, { session }) {
      await changeAccount(auth, session, (tx, user) => changeLinks.cancel(tx, user.id));
      return {};
    },

    verifyEmail: {
      middleware: limited.codes,
      async handle({ token }, { http }) {
        const change = await changeLinks.find(db, token);
        const { userId, email } = change ?? (await verificationLinks.find(db, token)) ?? {};
        if (!userId || !email) throw staleLink();
        const isFromHolder = await isSignedInAs(userId, http);

        await db.transaction(async (tx) => {
          const user = await lockAccount(tx, userId);
          if (!(await (change ? changeLinks : verificationLinks).take(tx, token))) throw staleLink();
          if (change) await changeAddress(tx, user, email);
          else if (user.email !== email) throw staleLink();
          const ownsEmail = isFromHolder || (user.ownsEmail && !change);
          await updateUser(tx, userId, { emailVerified: true, ownsEmail });
        });
        return { email };
      },
    },
  };
}

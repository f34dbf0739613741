import type { authContracts, SignedIn } from "@repo/models";
import { AppError, type Handlers, type HttpContext, invalidField } from "#kit";
import { hashToken } from "../../../platform/access/tokens.ts";
import { findUserBy } from "../../users/service.ts";
import type { Auth } from "../core/auth.ts";
import { changeAccount } from "../core/change-account.ts";
import { createAccount, refusePlaceholder } from "../core/create-account.ts";
import { signIn } from "../core/sign-in.ts";
import { isDemoLogin } from "../demo.ts";
import { checkOwnPassword, hashPassword, isPassword } from "./hashes.ts";
import { replacePassword } from "./replace-password.ts";
import { findPasswordHash, storePasswordHash } from "./repository.ts";
import { previewReset, requestReset, resetPassword } from "./reset.ts";

const wrongLogin = (): AppError => new AppError("UNAUTHORIZED", "The email or password is wrong.");

export function passwordHandlers(auth: Auth): Handlers<typeof authContracts.password> {
  const { config, db, limited, places } = auth;

  /** The password may change while it is being checked, too early to end the session that comes of it. */
  const signInWhileSame = (userId: string, hash: string | undefined, http: HttpContext): Promise<SignedIn> =>
    signIn(
      auth,
      {
        userId,
        async confirm(tx) {
          if ((await findPasswordHash(tx, userId)) !== hash) throw wrongLogin();
        },
      },
      http,
    );

  return {
    signUp: {
      middleware: limited.signUps,
      async handle({ password, ...profile }, { http }) {
        refusePlaceholder(profile.email);
        const hash = await hashPassword(auth, password);
        const userId = await createAccount(auth, { ...profile, locale: http.var.locale() }, (tx, id) =>
          storePasswordHash(tx, id, hash),
        );
        return signInWhileSame(userId, hash, http);
      },
    },

    signIn: {
      middleware: limited.passwords,
      async handle({ email, password }, { http }) {
        if (config.NODE_ENV === "production" && !auth.demo.isOn && isDemoLogin(email, password))
          throw wrongLogin();
        const user = await findUserBy(db, "email", email);
        const hash = user && (await findPasswordHash(db, user.id));
        // Guesses at an earlier password do not count, so a reset lets its owner in however many there were.
        const account = hash ? hashToken(hash) : email;
        const guesser = { account, knownAs: await places.recognise(user?.id, http), http };

        const userId = await auth.limitPasswordGuesses(guesser, async () => {
          if ((await isPassword(auth, password, hash)) && user) return user.id;
          throw wrongLogin();
        });
        return signInWhileSame(userId, hash, http);
      },
    },

    changePassword: {
      middleware: limited.passwords,
      async handle({ currentPassword, newPassword }, context) {
        const { session, userId } = context;
        const hash = await findPasswordHash(db, userId);
        if (!hash) throw invalidField("currentPassword", "This account has no password");
        await checkOwnPassword(auth, context, { password: currentPassword, hash, field: "currentPassword" });

        const newHash = await hashPassword(auth, newPassword);
        await changeAccount(auth, session, (tx, user) =>
          replacePassword(auth, tx, user, newHash, session.id),
        );
        return {};
      },
    },

    requestPasswordReset: {
      middleware: limited.notices,
      handle: ({ email }) => requestReset(auth, email).then(() => ({})),
    },

    previewPasswordReset: {
      middleware: limited.codes,
      handle: ({ token }, { http }) => previewReset(auth, token, http),
    },

    resetPassword: {
      middleware: limited.codes,
      handle: ({ token, newPassword }, { http }) =>
        resetPassword(auth, token, newPassword, http).then(() => ({})),
    },
  };
}

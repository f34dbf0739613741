import type { authContracts } from "@repo/models";
import { type Handlers, translatorFor } from "#kit";
import type { Auth } from "./core/auth.ts";
import { listDemoAccounts } from "./demo.ts";
import { changeLinks } from "./email/verification.ts";
import { listPasskeys } from "./passkeys/repository.ts";
import { canUsePasskeys } from "./passkeys/webauthn.ts";
import { findPasswordHash } from "./password/repository.ts";
import { listLinks } from "./providers/repository.ts";
import { findSecondFactor } from "./second-factor/repository.ts";

export function overviewHandlers(auth: Auth): Handlers<typeof authContracts.overview> {
  const { config, db, demo, providers, sendMail, sendSms, users } = auth;

  return {
    getAuthOptions: async (_, { http }) => ({
      canUsePhone: Boolean(sendSms),
      canResetPassword: Boolean(sendMail),
      canVerifyEmail: Boolean(sendMail),
      canUsePasskeys: canUsePasskeys(config),
      needsInvite: config.SIGN_UP === "invite",
      providers: providers.map(({ id, name }) => ({ id, name: translatorFor(http.var.locale())(name) })),
      demoAccounts: demo.isOn ? await listDemoAccounts(users) : [],
    }),

    async getAuthMethods(_, { http, userId }) {
      const t = translatorFor(http.var.locale());
      const [hash, links, passkeys, factor, change] = await Promise.all([
        findPasswordHash(db, userId),
        listLinks(db, userId),
        listPasskeys(db, userId),
        findSecondFactor(db, userId),
        changeLinks.findOf(db, userId),
      ]);
      return {
        hasPassword: Boolean(hash),
        providers: providers.flatMap(({ id, name, linkedAs }) =>
          links
            .filter((link) => link.provider === linkedAs)
            .map(({ label }) => ({ id, name: t(name), label })),
        ),
        passkeys,
        hasSecondFactor: factor?.isOn ?? false,
        backupCodesLeft: factor?.isOn ? factor.backupCodeHashes.length : 0,
        pendingEmail: change?.email ?? null,
      };
    },
  };
}

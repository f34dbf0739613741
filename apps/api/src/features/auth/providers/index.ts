import type { authContracts } from "@repo/models";
import { AppError, type Handlers, msg, type Queries } from "#kit";
import { updateUser } from "../../users/service.ts";
import type { Auth } from "../core/auth.ts";
import { changeAccount, confirmIdentity } from "../core/change-account.ts";
import { signIn } from "../core/sign-in.ts";
import { mailChange, requireWayIn } from "../core/ways-in.ts";
import { named } from "./provider.ts";
import { deleteLinks, findLinkedUserId, insertLink } from "./repository.ts";
import { signUp } from "./sign-up.ts";
import { callbackPath, findProvider, finishVisit, passAnswerOn, startVisit } from "./visits.ts";

export function providersHandlers(auth: Auth): Handlers<typeof authContracts.providers> {
  const { db, limited, plainRoutes } = auth;
  // Only those that are offered, so that a project's own route for another keeps its path.
  for (const { id } of auth.providers)
    plainRoutes.get(callbackPath(id), (http) => passAnswerOn(auth, id, http));

  return {
    startProviderSignIn: { middleware: limited.starts, handle: (start) => startVisit(auth, null, start) },

    signInWithProvider: {
      middleware: limited.codes,
      async handle(returned, { http }) {
        const person = await finishVisit(auth, null, returned);
        const linkedId = await findLinkedUserId(db, person.link);
        const userId = linkedId ?? (await signUp(auth, person, http.var.locale()));

        const confirm = async (tx: Queries): Promise<void> => {
          if ((await findLinkedUserId(tx, person.link)) === userId) return;
          throw new AppError(
            "UNAUTHORIZED",
            msg("{provider} has just been unlinked. Sign in another way.", {
              provider: named(person.providerName),
            }),
          );
        };
        return { ...(await signIn(auth, { userId, confirm }, http)), isNewUser: !linkedId };
      },
    },

    startLinkingProvider: {
      middleware: limited.starts,
      async handle({ password, ...start }, context) {
        await confirmIdentity(auth, context, password, { orNewSession: true });
        return startVisit(auth, context.userId, start);
      },
    },

    async linkProvider(returned, { session, userId }) {
      const { link, email, isEmailVerified, providerName } = await finishVisit(auth, userId, returned);
      const provider = named(providerName);
      return changeAccount(auth, session, async (tx, user) => {
        if (!(await insertLink(tx, { ...link, userId }))) {
          const holderId = await findLinkedUserId(tx, link);
          if (holderId === userId) return {};
          throw new AppError(
            "CONFLICT",
            holderId
              ? msg("That {provider} account is linked to another account here. Unlink it there first.", {
                  provider,
                })
              : msg("Another {provider} account is linked to yours. Unlink that first.", { provider }),
          );
        }
        if (isEmailVerified && email === user.email)
          await updateUser(tx, userId, { emailVerified: true, ownsEmail: true });
        await mailChange(auth, tx, user, msg("{provider} was linked to your account", { provider }));
        return {};
      });
    },

    async unlinkProvider({ provider, password }, context) {
      const { linkedAs, name } = findProvider(auth, provider);
      await confirmIdentity(auth, context, password, { orNewSession: true });
      return changeAccount(auth, context.session, async (tx, user) => {
        if ((await deleteLinks(tx, user.id, linkedAs)) === 0)
          throw new AppError("NOT_FOUND", "That provider is not linked.");
        await requireWayIn(auth, tx, user);
        await mailChange(
          auth,
          tx,
          user,
          msg("{provider} was unlinked from your account", { provider: named(name) }),
        );
        return {};
      });
    },
  };
}

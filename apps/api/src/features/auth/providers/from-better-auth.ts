import type { OAuthProvider } from "better-auth/oauth2";
import type { Provider } from "./provider.ts";

type Credentials = { clientId: string; clientSecret: string };

/** One of `better-auth/social-providers`, each of which knows its provider's ways. There is none without credentials. */
export function fromBetterAuth<Profile extends object>(
  create: (
    credentials: Credentials,
  ) => Pick<
    OAuthProvider<Profile>,
    "id" | "name" | "createAuthorizationURL" | "validateAuthorizationCode" | "getUserInfo" | "accountSubject"
  >,
  clientId: string | undefined,
  clientSecret: string | undefined,
): Provider | undefined {
  if (!clientId || !clientSecret) return undefined;
  const provider = create({ clientId, clientSecret });

  return {
    id: provider.id,
    name: provider.name,
    linkedAs: provider.id,

    createUrl: async ({ redirectUri, state, codeVerifier, nonce }) =>
      provider.createAuthorizationURL({ redirectURI: redirectUri, state, codeVerifier, idTokenNonce: nonce }),

    async identify({ redirectUri, codeVerifier, nonce }, answer) {
      const code = answer.get("code") ?? "";
      const tokens = await provider.validateAuthorizationCode({
        redirectURI: redirectUri,
        code,
        codeVerifier,
      });
      const found = tokens && (await provider.getUserInfo({ ...tokens, expectedIdTokenNonce: nonce }));
      if (!tokens || !found) throw new Error("It refused the code or the client's secret.");

      const { user, data: profile } = found;
      const subject = await provider.accountSubject({ tokens, profile });
      if (!subject) throw new Error("It named nobody.");
      const { login, username } = Object(profile);
      return {
        subject: String(subject),
        email: user.email,
        isEmailVerified: user.emailVerified === true,
        name: user.name,
        username: login ?? username,
      };
    },
  };
}

import type { AuthProvider } from "@repo/models";
import type { Configuration } from "openid-client";
import { discover } from "./discover.ts";
import type { Provider } from "./provider.ts";
import { verdictIn, vouchesForEmail } from "./verified-email.ts";

/**
 * Any OpenID Connect provider. Better Auth's own plugin for these asks the issuer as it starts, with no time limit,
 * so an issuer that hangs would hold up every request. This asks at each use, and the library loads on the first.
 */
export function fromIssuer(
  { id, name, issuer }: AuthProvider & { issuer: string | undefined },
  clientId: string | undefined,
  clientSecret: string | undefined,
): Provider | undefined {
  if (!issuer || !clientId || !clientSecret) return undefined;

  // A client is registered for one way to send its secret, and the issuer does not say which. The body comes first,
  // since servers disagree on how the header is encoded.
  let triesHeaderFirst = false;

  const connect = async (isInHeader = triesHeaderFirst): Promise<Configuration> => {
    const oidc = await import("openid-client");
    return discover(issuer, clientId, (server, ...rest) => {
      const methods = server.token_endpoint_auth_methods_supported ?? ["client_secret_basic"];
      const isBasic =
        methods.includes("client_secret_basic") && (isInHeader || !methods.includes("client_secret_post"));
      return (isBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost)(clientSecret)(server, ...rest);
    });
  };

  return {
    id,
    name,
    // Or a change of issuer would give accounts to whoever has the same id at the new one.
    linkedAs: `${id} ${issuer.replace(/\/(\.well-known\/.*)?$/, "")}`,

    async createUrl({ redirectUri, state, nonce, codeVerifier }) {
      const oidc = await import("openid-client");
      return oidc.buildAuthorizationUrl(await connect(), {
        redirect_uri: redirectUri,
        scope: "openid email profile",
        state,
        nonce,
        code_challenge: await oidc.calculatePKCECodeChallenge(codeVerifier),
        code_challenge_method: "S256",
      });
    },

    async identify({ redirectUri, state, nonce, codeVerifier }, answer) {
      const oidc = await import("openid-client");
      const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: codeVerifier };
      const redeem = (server: Configuration): ReturnType<typeof oidc.authorizationCodeGrant> =>
        oidc.authorizationCodeGrant(server, new URL(`${redirectUri}?${answer}`), checks);
      const wasInHeader = triesHeaderFirst;
      const server = await connect(wasInHeader);
      const tokens = await redeem(server).catch(async (error) => {
        if (error.status !== 401 && error.error !== "invalid_client") throw error;
        // Kept even if this fails too, since a server may have spent the code on the first try.
        triesHeaderFirst = !wasInHeader;
        return redeem(await connect(!wasInHeader));
      });
      const claims = tokens.claims();
      if (!claims) throw new Error("It sent no ID token.");

      // Some put the profile in the token, and others only here. Okta keeps just `email_verified` for here.
      const mustAsk =
        (!claims.email || verdictIn(claims) === undefined) && server.serverMetadata().userinfo_endpoint;
      const asked = mustAsk
        ? await oidc.fetchUserInfo(server, tokens.access_token, claims.sub).catch((error) =>
            // Someone whose address is known gets in, and can verify it by mail.
            claims.email ? undefined : Promise.reject(error),
          )
        : undefined;
      const profile = { ...claims, ...asked };
      return {
        subject: claims.sub,
        email: profile.email,
        isEmailVerified: vouchesForEmail(profile),
        name: profile.name,
        username: profile.preferred_username,
      };
    },
  };
}

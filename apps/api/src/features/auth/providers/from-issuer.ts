import type { AuthProvider } from "@repo/models";
import type { ClientAuth, Configuration } from "openid-client";
import { type Provider, providerSeconds } from "./provider.ts";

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

  const discover = async (): Promise<Configuration> => {
    const oidc = await import("openid-client");
    const sendSecret: ClientAuth = (server, ...rest) => {
      const methods = server.token_endpoint_auth_methods_supported ?? ["client_secret_basic"];
      // The body where it may, since servers disagree on how the header is encoded.
      const isBasic = methods.includes("client_secret_basic") && !methods.includes("client_secret_post");
      return (isBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost)(clientSecret)(server, ...rest);
    };
    const url = new URL(issuer);
    // The settings allow http only on this machine.
    const execute = url.protocol === "http:" ? [oidc.allowInsecureRequests] : [];
    return oidc.discovery(url, clientId, undefined, sendSecret, { execute, timeout: providerSeconds });
  };

  return {
    id,
    name,
    // Or a change of issuer would give accounts to whoever has the same id at the new one.
    linkedAs: `${id} ${issuer.replace(/\/(\.well-known\/.*)?$/, "")}`,

    async createUrl({ redirectUri, state, nonce, codeVerifier }) {
      const oidc = await import("openid-client");
      return oidc.buildAuthorizationUrl(await discover(), {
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
      const server = await discover();
      const tokens = await oidc.authorizationCodeGrant(server, new URL(`${redirectUri}?${answer}`), {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: codeVerifier,
      });
      const claims = tokens.claims();
      if (!claims) throw new Error("It sent no ID token.");

      // Some put the profile in the token, and others only here.
      const mustAsk = !claims.email && server.serverMetadata().userinfo_endpoint;
      const profile = mustAsk
        ? { ...claims, ...(await oidc.fetchUserInfo(server, tokens.access_token, claims.sub)) }
        : claims;
      return {
        subject: claims.sub,
        email: profile.email,
        isEmailVerified: String(profile.email_verified) === "true",
        name: profile.name,
        username: profile.preferred_username,
      };
    },
  };
}

import type { Config } from "#kit";
import { carefulGithub, carefulGoogle } from "./built-in.ts";
import { fromBetterAuth } from "./from-better-auth.ts";
import { fromIssuer } from "./from-issuer.ts";
import type { Provider } from "./provider.ts";

/** Those that have their settings, in the order of their buttons. To add one, see docs/auth.md. */
export function listProviders(config: Config): Provider[] {
  const oidc = { id: "oidc", name: config.OIDC_NAME, issuer: config.OIDC_ISSUER };
  return [
    fromBetterAuth(carefulGithub, config.GITHUB_CLIENT_ID, config.GITHUB_CLIENT_SECRET),
    fromBetterAuth(carefulGoogle, config.GOOGLE_CLIENT_ID, config.GOOGLE_CLIENT_SECRET),
    fromIssuer(oidc, config.OIDC_CLIENT_ID, config.OIDC_CLIENT_SECRET),
  ].filter((provider) => provider !== undefined);
}

import type { ClientAuth, Configuration } from "openid-client";
import { providerSeconds } from "./provider.ts";

const withoutSlash = (issuer: string): string => issuer.replace(/\/$/, "");

/** Reads an issuer's settings. Some issuers end in a slash, as Authentik's do, and either spelling will do. */
export async function discover(
  issuer: string,
  clientId: string,
  sendSecret: ClientAuth,
): Promise<Configuration> {
  const oidc = await import("openid-client");
  // The settings allow http only on this machine.
  const execute = new URL(issuer).protocol === "http:" ? [oidc.allowInsecureRequests] : [];
  const readAt = (url: string): Promise<Configuration> =>
    oidc.discovery(new URL(url), clientId, undefined, sendSecret, { execute, timeout: providerSeconds });

  try {
    return await readAt(issuer);
  } catch (error) {
    if (Object(error).code !== "OAUTH_JSON_ATTRIBUTE_COMPARISON_FAILED") throw error;
    // Given the document's own address, the library leaves the comparison to its caller.
    const server = await readAt(`${withoutSlash(issuer)}/.well-known/openid-configuration`);
    const named = server.serverMetadata().issuer;
    if (withoutSlash(named) === withoutSlash(issuer)) return server;
    throw new Error(`The issuer is set to ${issuer}, but calls itself ${named}.`);
  }
}

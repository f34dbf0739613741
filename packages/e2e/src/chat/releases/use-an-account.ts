import { createTestServer, type TestServer } from "@repo/api/testing";
import { startOidcServer } from "@repo/api/testing/oidc-server";
import { prepareSmtp } from "@repo/api/testing/smtp";
import { createSoftwarePasskey } from "@repo/api/testing/software-passkey";
import { URI } from "otpauth";
import { type RecordedAccount, settings } from "./recording.ts";

/** Leaves an account with a passkey, a provider and a second factor, whose first mail is still waiting. */
export async function useAnAccount({ databaseUrl }: TestServer): Promise<RecordedAccount> {
  await using oidc = await startOidcServer();
  // It never listens.
  const { SMTP_URL } = await prepareSmtp();
  await using node = await createTestServer({
    env: { ...settings, ...oidc.env, SMTP_URL, DATABASE_URL: databaseUrl, API_URL: "" },
  });
  const { id, api, password } = await node.signUp({ username: "guarded" });

  await createSoftwarePasskey(id).add(api);
  await api.linkProvider(await oidc.visit(api.startLinkingProvider({ provider: "oidc" }), { sub: id }));
  const { totpUri, backupCodes } = await api.enableTwoFactor({ password });
  await api.confirmTwoFactor({ code: URI.parse(totpUri).generate() });

  return { id, totpUri, backupCodes, issuer: oidc.env.OIDC_ISSUER };
}

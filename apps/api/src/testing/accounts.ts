import { randomInt } from "node:crypto";
import { type Client, createClient } from "@repo/client";
import { URI } from "otpauth";
import { afterAll, beforeAll } from "vitest";
import { type OidcServer, startOidcServer } from "./oidc-server.ts";
import { createTestServer, type TestServer } from "./test-server.ts";

type Api = Client["api"];

export type AccountsScene = {
  server: TestServer;
  oidc: OidcServer;
  /** Of a caller with no session. */
  api: Api;
  /** The token in the last link to `page` that was mailed to this address. */
  linkFor(email: string, page: "verify-email" | "reset-password"): string;
  /** Texts a code, and resolves to what signs in with it. */
  textCode(phoneNumber?: string, api?: Api): Promise<{ phoneNumber: string; code: string }>;
  signInWithOidc(
    claims?: Record<string, unknown>,
    inviteToken?: string,
  ): ReturnType<Api["signInWithProvider"]>;
  linkOidc(user: Client, claims?: Record<string, unknown>): Promise<unknown>;
};

/** One server with every method on, for all tests of a file. Its fields are there once the first has begun. */
export function shareAccountsScene(env: Record<string, string> = {}): AccountsScene {
  const cleanup = new AsyncDisposableStack();
  const scene = {} as AccountsScene;
  afterAll(() => cleanup.disposeAsync());

  beforeAll(async () => {
    const oidc = cleanup.use(await startOidcServer());
    const server = cleanup.use(await createTestServer({ env: { ...oidc.env, ...env } }));
    const { api } = server.client();
    const lastTo = (to: string, pattern: RegExp): string =>
      server.notices
        .findLast((notice) => notice.to === to && pattern.test(notice.text))
        ?.text.match(pattern)?.[1] ?? "none";

    Object.assign(scene, {
      server,
      oidc,
      api,
      linkFor: (email, page) => lastTo(email, new RegExp(`/${page}\\?token=(\\S+)`)),
      async textCode(phoneNumber = `+1555${randomInt(2e6, 9e6)}`, asker = api) {
        await asker.sendPhoneCode({ phoneNumber });
        return { phoneNumber, code: lastTo(phoneNumber, /(\d{6})/) };
      },
      signInWithOidc: async (claims, inviteToken) =>
        api.signInWithProvider(
          await oidc.visit(api.startProviderSignIn({ provider: "oidc", inviteToken }), claims),
        ),
      linkOidc: async (user, claims) =>
        user.api.linkProvider(await oidc.visit(user.api.startLinkingProvider({ provider: "oidc" }), claims)),
    } satisfies AccountsScene);
  });
  return scene;
}

type Factor = { backupCodes: string[]; timedCode(secondsFromNow?: number): string };

export async function turnOnSecondFactor({ api, password }: Client & { password?: string }): Promise<Factor> {
  const { totpUri, backupCodes } = await api.enableTwoFactor({ password });
  const timedCode = (seconds = 0): string =>
    URI.parse(totpUri).generate({ timestamp: Date.now() + seconds * 1000 });
  await api.confirmTwoFactor({ code: timedCode() });
  return { backupCodes, timedCode };
}

/** A caller that sends these headers with each request. */
export function callerWith({ url }: TestServer, headers: Record<string, string>): Api {
  return createClient({
    url,
    fetch: (to, init) =>
      fetch(to, { ...init, headers: { ...Object.fromEntries(new Headers(init.headers)), ...headers } }),
  }).api;
}

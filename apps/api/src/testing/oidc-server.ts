import { randomUUID } from "node:crypto";
import { OAuth2Server } from "oauth2-mock-server";

type Claims = Record<string, unknown>;
type Started = { url: string; secret: string };

export type OidcServer = AsyncDisposable & {
  env: Record<"OIDC_ISSUER" | "OIDC_CLIENT_ID" | "OIDC_CLIENT_SECRET", string>;
  /** For a real browser, which the provider sends straight back: it knows each one by these claims from now on. */
  actAs(claims: Claims): void;
  /** The next visitor refuses their consent. */
  denyNext(): void;
  /** Plays the browser, for someone whom the provider knows by these claims. Resolves to what the client sends next. */
  visit(
    started: Started | Promise<Started>,
    claims?: Claims,
  ): Promise<{ secret: string; answer: string; landing: string }>;
};

/** A real OpenID Connect provider on loopback, which lets anyone in. */
export async function startOidcServer(): Promise<OidcServer> {
  const server = new OAuth2Server();
  await server.issuer.keys.generate("ES256");
  await server.start(0, "127.0.0.1");
  server.issuer.url = `http://127.0.0.1:${server.address().port}`;
  const claimsByCode = new Map<unknown, Claims>();
  let browsersClaims: Claims = {};

  server.service.on("beforeTokenSigning", (token, request) => {
    Object.assign(token.payload, claimsByCode.get(Object(request.body).code) ?? browsersClaims);
  });
  // The claim `userinfo` holds what only that endpoint tells.
  server.service.on("beforeUserinfo", (response, request) => {
    const [, payload = ""] = request.headers.authorization?.split(".") ?? [];
    const { sub, userinfo } = JSON.parse(Buffer.from(payload, "base64url").toString());
    response.body = { sub, ...userinfo };
  });

  const follow = async (url: string): Promise<string> =>
    (await fetch(url, { redirect: "manual" })).headers.get("location") ?? "";

  return {
    env: { OIDC_ISSUER: server.issuer.url, OIDC_CLIENT_ID: "app", OIDC_CLIENT_SECRET: "secret" },
    [Symbol.asyncDispose]: () => server.stop(),

    actAs(claims) {
      browsersClaims = claims;
    },

    denyNext() {
      server.service.once("beforeAuthorizeRedirect", ({ url }) => {
        url.searchParams.delete("code");
        url.searchParams.set("error", "access_denied");
      });
    },

    async visit(started, claims) {
      const { url, secret } = await started;
      const callback = await follow(url);
      claimsByCode.set(new URL(callback).searchParams.get("code"), { sub: randomUUID(), ...claims });
      const [landing = "", answer = ""] = (await follow(callback)).split(/[?#]/);
      return { secret, answer, landing };
    },
  };
}

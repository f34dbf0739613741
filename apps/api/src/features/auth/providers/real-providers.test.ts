import { randomUUID } from "node:crypto";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "#kit/testing";
import { shareAccountsScene } from "../../../testing/accounts.ts";
import { fromIssuer } from "./from-issuer.ts";

// Each stand-in answers as that provider's documentation says.

const scene = shareAccountsScene();
const toToken = (claims) =>
  ['{"alg":"RS256"}', JSON.stringify(claims), "signature"]
    .map((part) => Buffer.from(part).toString("base64url"))
    .join(".");

/** Answers in place of the internet. An answer is JSON, a `Response`, or a function of the request that gives either. */
function standIn(answers) {
  const realFetch = fetch;
  const stub = vi.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
    if (String(url).startsWith("http://localhost:")) return realFetch(url, init);
    const given = answers[String(url)];
    const answer = typeof given === "function" ? await given(new Request(url, init)) : given;
    return answer instanceof Response ? answer : Response.json(answer);
  });
  onTestFinished(() => stub.mockRestore());
}

describe("an OpenID Connect provider", () => {
  const visit = {
    redirectUri: "http://localhost/back",
    state: "state",
    nonce: "nonce",
    codeVerifier: "verifier",
  };
  const email = "ada@example.com";

  function arrange({
    issuer = "https://login.example.com",
    setting = issuer,
    claims = { email },
    userinfo = {},
    secretIn,
  }) {
    const base = setting.replace(/\/$/, "");
    const tries = [];
    standIn({
      [`${base}/.well-known/openid-configuration`]: {
        issuer,
        token_endpoint: `${base}/token`,
        userinfo_endpoint: `${base}/userinfo`,
        token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
      },
      [`${base}/token`]({ headers }) {
        tries.push(headers.has("authorization") ? "header" : "body");
        if (secretIn && tries.at(-1) !== secretIn)
          return Response.json({ error: "invalid_client" }, { status: 401 });
        const iat = Math.floor(Date.now() / 1000);
        const token = {
          iss: issuer,
          aud: "app",
          sub: "1",
          nonce: visit.nonce,
          iat,
          exp: iat + 60,
          ...claims,
        };
        return { access_token: "token", token_type: "bearer", id_token: toToken(token) };
      },
      [`${base}/userinfo`]: userinfo instanceof Response ? userinfo : { sub: "1", ...userinfo },
    });
    const provider = fromIssuer({ id: "oidc", name: "It", issuer: setting }, "app", "secret");
    return { tries, identify: () => provider.identify(visit, new URLSearchParams("code=1&state=state")) };
  }

  const google = (claims) => ({
    issuer: "https://accounts.google.com",
    claims: { email, email_verified: true, ...claims },
  });

  test.for([
    ["Okta, which says so only at userinfo", { userinfo: { email, email_verified: true } }, true],
    ["Okta, which denies it there", { userinfo: { email, email_verified: false } }, false],
    ["Okta, whose userinfo is down", { userinfo: new Response("", { status: 503 }) }, false],
    ["Entra, in a domain of the tenant's", { claims: { email, xms_edov: true } }, true],
    ["Entra, in another", { claims: { email, xms_edov: false } }, false],
    ["Entra, without that optional claim", { userinfo: { email } }, false],
    ["one that sends the word as text", { claims: { email, email_verified: "false" } }, false],
    ["Google, for a Workspace", google({ hd: "example.com" }), true],
    ["Google, for an address that is run elsewhere", google(), false],
  ])("has an address verified or not: %s", async ([, provider, isEmailVerified]) => {
    expect(await arrange(provider).identify()).toMatchObject({ email, isEmailVerified });
  });

  test("that tells the address only at userinfo fails with it", async () => {
    await expect(
      arrange({ claims: {}, userinfo: new Response("", { status: 503 }) }).identify(),
    ).rejects.toThrow();
  });

  test.for([
    ["header", ["body", "header", "header"]],
    ["body", ["body", "body"]],
  ])(
    "that takes the secret only in the %s gets it there, and from then on at once",
    async ([secretIn, expected]) => {
      const { identify, tries } = arrange({ secretIn });

      expect([await identify(), await identify()]).toMatchObject([{ email }, { email }]);
      expect(tries).toEqual(expected);
    },
  );

  const authentik = "https://login.example.com/application/o/app";

  test.for([
    [`${authentik}/`, authentik],
    [`${authentik}/`, `${authentik}/`],
    [authentik, `${authentik}/`],
  ])("that calls itself %s may be set as %s", async ([issuer, setting]) => {
    expect(await arrange({ issuer, setting }).identify()).toMatchObject({ email });
  });

  test("that calls itself something else is refused, with both names", async () => {
    const { identify } = arrange({ issuer: "https://other.example/", setting: authentik });

    await expect(identify()).rejects.toThrow(`set to ${authentik}, but calls itself https://other.example/`);
  });
});

async function startWith(provider) {
  const prefix = provider.toUpperCase();
  const env = { [`${prefix}_CLIENT_ID`]: "app", [`${prefix}_CLIENT_SECRET`]: "secret" };
  const server = await startServer({ ...env, DATABASE_URL: scene.server.databaseUrl });
  const { api } = server.client();

  async function signIn() {
    const { url, secret } = await api.startProviderSignIn({ provider });
    const asked = Object.fromEntries(new URL(url).searchParams);
    expect(asked).toMatchObject({
      redirect_uri: `${server.url}/api/auth/callback/${provider}`,
      code_challenge_method: "S256",
    });
    const back = await fetch(`${asked.redirect_uri}?code=1&state=${asked.state}`, { redirect: "manual" });
    return (await api.signInWithProvider({ secret, answer: new URL(back.headers.get("location")).hash }))
      .user;
  }
  return { server, signIn };
}

test("Google vouches for Gmail and for a Workspace, and for no other address", async () => {
  const { signIn } = await startWith("google");
  const people = [
    { email: "gail@gmail.com" },
    { email: "gail@corp.example", hd: "corp.example" },
    { email: "gail@example.com" },
  ];
  const next = people.values();
  const claims = () => ({ sub: randomUUID(), name: "Gail", email_verified: true, ...next.next().value });
  standIn({ "https://oauth2.googleapis.com/token": () => ({ id_token: toToken(claims()) }) });

  expect([await signIn(), await signIn(), await signIn()]).toMatchObject([
    { username: "gail", email: people[0].email, isEmailVerified: true },
    { email: people[1].email, isEmailVerified: true },
    { email: people[2].email, isEmailVerified: false },
  ]);
});

test("GitHub's list of addresses gives a private one, and no account is made while it fails", async () => {
  const { server, signIn } = await startWith("github");
  const failing = (status, headers) => Response.json({ message: "No" }, { status, headers });
  const lists = [
    failing(503),
    failing(403, { "x-ratelimit-remaining": "0" }),
    [
      { email: "old@example.com", primary: false, verified: false },
      { email: "octo@example.com", primary: true, verified: true },
    ],
    failing(403),
  ];
  standIn({
    "https://github.com/login/oauth/access_token": { access_token: "token", token_type: "bearer" },
    "https://api.github.com/user": () => ({ id: randomUUID(), login: "Octo-Cat", name: null, email: null }),
    "https://api.github.com/user/emails": () => lists.shift(),
  });

  for (const _ of [1, 2]) await expect(signIn()).rejects.toBeApiError("UNAVAILABLE");
  expect(server.logs.join()).toMatch(/"status":503.*A sign-in provider failed/);
  expect(await signIn()).toMatchObject({
    username: "octo-cat",
    email: "octo@example.com",
    isEmailVerified: true,
  });
  // An app that was given no permission for addresses.
  expect(await signIn()).toMatchObject({ email: null });
});

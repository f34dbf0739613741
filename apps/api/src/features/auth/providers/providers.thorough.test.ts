import { once } from "node:events";
import { createServer } from "node:net";
import { findFreePort } from "@repo/postgres";
import { expect, test } from "vitest";
import { request, startServer } from "#kit/testing";
import { shareAccountsScene } from "../../../testing/accounts.ts";
import { startOidcServer } from "../../../testing/oidc-server.ts";
import { createSoftwarePasskey } from "../../../testing/software-passkey.ts";

const scene = shareAccountsScene();
const start = (more) => scene.api.startProviderSignIn({ provider: "oidc", ...more });

test("a provider signs someone up, and then in by its id for them, whatever their address has become", async () => {
  const claims = { sub: "1", email: "Zoe@Example.com", email_verified: true, name: "Zoë Ångström" };
  expect((await scene.api.getAuthOptions()).providers).toEqual([{ id: "oidc", name: "Single sign-on" }]);

  const first = await scene.signInWithOidc(claims);
  const second = await scene.signInWithOidc({ ...claims, email: "married@example.com" });

  const user = {
    name: claims.name,
    username: "zoe_angstrom",
    email: "zoe@example.com",
    isEmailVerified: true,
  };
  expect(first).toMatchObject({ isNewUser: true, user });
  expect(second).toMatchObject({ isNewUser: false, user: first.user });
  expect(await scene.server.client(second.token).api.getAuthMethods()).toMatchObject({
    hasPassword: false,
    providers: [{ id: "oidc", label: "zoe@example.com" }],
  });
  expect(scene.server.notices).toEqual([]);
});

test("each new user gets a free username and a name that fits, and neither shows an address", async () => {
  const people = [
    ...Array(3).fill({ preferred_username: "Sam@corp.example", name: "sam@corp.example" }),
    { name: "山田 太郎" },
    { name: `\u202e${"long ".repeat(99)}`, email: "not an address", email_verified: true },
    { name: 7, preferred_username: "\0", email: "x@phone.invalid" },
  ];

  const users = (await Promise.all(people.map((claims) => scene.signInWithOidc(claims)))).map(
    ({ user }) => user,
  );

  expect(new Set(users.map(({ username }) => username)).size).toBe(people.length);
  for (const user of users)
    expect(user).toMatchObject({ username: expect.stringMatching(/^[a-z0-9_]{3,30}$/), email: null });
  expect(users.map(({ name }) => name.slice(0, 9))).toEqual([
    "sam",
    "sam",
    "sam",
    "山田 太郎",
    "long long",
    "New user",
  ]);
});

test("a profile that is not in the token is asked for", async () => {
  const { user } = await scene.signInWithOidc({
    userinfo: { email: "asked@example.com", email_verified: true },
  });
  expect(user).toMatchObject({ email: "asked@example.com", isEmailVerified: true });
});

test("the answer goes to our own page, or to a program on the same machine, and nowhere else", async () => {
  const { server, oidc, api } = scene;
  const returnTo = "http://127.0.0.1:8400/done";
  expect((await oidc.visit(start())).landing).toBe("http://localhost:3000/from-provider");
  const returned = await oidc.visit(start({ returnTo }));
  expect(returned.landing).toBe(returnTo);
  await api.signInWithProvider(returned);

  for (const elsewhere of [
    "https://other.example/",
    "http://localhost:1@other.example/",
    "http://localhost.other.example:1",
  ]) {
    const body = { provider: "oidc", returnTo: elsewhere };
    await expect(await request(server, "POST /api/auth/sign-in/provider/start", { body })).toHaveStatus(422);
    const state = `a.${Buffer.from(elsewhere).toString("base64url")}`;
    const forged = await fetch(`${server.url}/api/auth/callback/oidc?state=${state}`, { redirect: "manual" });
    expect(forged).toHaveHeader(
      "location",
      expect.stringMatching(/^http:\/\/localhost:3000\/from-provider#/),
    );
  }
});

test("an answer works once, and only with the secret, provider and purpose that it was for", async () => {
  const { server, oidc, api } = scene;
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  const visit = () => oidc.visit(start());
  const visitToLink = () => oidc.visit(ada.api.startLinkingProvider({ provider: "oidc" }));
  const [used, renamed] = [await visit(), await visit()];
  await api.signInWithProvider(used);

  const misuses = [
    () => api.signInWithProvider(used),
    async () => api.signInWithProvider({ ...(await visit()), secret: (await start()).secret }),
    () =>
      api.signInWithProvider({
        ...renamed,
        answer: renamed.answer.replace("provider=oidc", "provider=github"),
      }),
    async () => api.signInWithProvider(await visitToLink()),
    async () => ben.api.linkProvider(await visitToLink()),
    async () => ada.api.linkProvider(await visit()),
  ];
  for (const misuse of misuses) await expect(misuse()).rejects.toBeApiError("BAD_REQUEST");
});

test("a refusal at the provider, and a token that is not for us, are told and sign nobody in", async () => {
  const { oidc, api, signInWithOidc } = scene;
  const { secret, answer } = await oidc.visit(start());
  const denied = answer.replace(/code=[^&]+/, "error=access_denied");

  await expect(api.signInWithProvider({ secret, answer: denied })).rejects.toThrow("cancelled");
  for (const wrong of [
    { aud: "another app" },
    { nonce: "another" },
    { iss: "http://127.0.0.1:1" },
    { exp: 1 },
    { sub: "\0" },
  ]) {
    await expect(signInWithOidc(wrong)).rejects.toBeApiError("UNAVAILABLE");
  }
});

test("a link belongs to one account, and an account has one for each provider", async () => {
  const { server, linkOidc, signInWithOidc } = scene;
  const [ada, ben] = [await server.addUser(), await server.addUser()];
  const claims = { sub: ada.id, email: ada.email, email_verified: true };

  await linkOidc(ada, claims);
  await linkOidc(ada, claims);

  expect(await signInWithOidc(claims)).toMatchObject({ user: { id: ada.id, isEmailVerified: true } });
  await expect(linkOidc(ben, claims)).rejects.toThrow("linked to another account");
  await expect(linkOidc(ada, { sub: "second" })).rejects.toThrow("Unlink that first");
});

test("the last way in cannot be removed, not even by removing two at once", async () => {
  const { server, signInWithOidc } = scene;
  const { api } = server.client((await signInWithOidc()).token);
  await expect(api.unlinkProvider({ provider: "oidc" })).rejects.toBeApiError("CONFLICT");
  const { id } = await createSoftwarePasskey().add(api);

  const results = await Promise.allSettled([
    api.unlinkProvider({ provider: "oidc" }),
    api.removePasskey({ id }),
  ]);

  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const { providers, passkeys } = await api.getAuthMethods();
  expect([...providers, ...passkeys]).toHaveLength(1);
});

test("an older session needs the password to link or unlink, and an unlinked provider no longer gets in", async () => {
  const { server, oidc, signInWithOidc } = scene;
  const ada = await server.signUp();
  await server.db.query("update sessions set created_at = now() - interval '1 hour' where user_id = $1", [
    ada.id,
  ]);
  const provider = "oidc";

  await expect(ada.api.startLinkingProvider({ provider })).rejects.toThrow("Enter your password");
  await ada.api.linkProvider(
    await oidc.visit(ada.api.startLinkingProvider({ ...ada, provider }), { sub: ada.id }),
  );
  await expect(ada.api.unlinkProvider({ provider })).rejects.toThrow("Enter your password");
  await ada.api.unlinkProvider({ ...ada, provider });

  expect(await signInWithOidc({ sub: ada.id })).toMatchObject({ isNewUser: true });
});

test("after a change of issuer, an old link is no way in, gives its id to nobody, and is not in the way", async () => {
  const ada = await scene.server.addUser();
  await scene.linkOidc(ada, { sub: ada.id });
  await using oidc = await startOidcServer();
  const server = await startServer({ ...oidc.env, DATABASE_URL: scene.server.databaseUrl });
  const { api } = server.client(ada.token);
  const provider = "oidc";

  await expect(api.removePasskey(await createSoftwarePasskey().add(api))).rejects.toThrow("last way");
  const namesake = await api.signInWithProvider(
    await oidc.visit(api.startProviderSignIn({ provider }), { sub: ada.id }),
  );
  expect(namesake.isNewUser).toBe(true);
  await api.linkProvider(await oidc.visit(api.startLinkingProvider({ provider })));
  expect((await api.getAuthMethods()).providers).toHaveLength(1);
});

test("an issuer that is silent holds up neither the start nor other requests, and one that is away is told", async () => {
  const sockets = [];
  const port = await findFreePort();
  const silent = createServer((socket) => sockets.push(socket));
  await once(silent.listen(port, "127.0.0.1"), "listening");
  const server = await startServer({
    ...scene.oidc.env,
    OIDC_ISSUER: `http://127.0.0.1:${port}`,
    DATABASE_URL: scene.server.databaseUrl,
  });
  const started = server
    .client()
    .api.startProviderSignIn({ provider: "oidc" })
    .catch((error) => error);
  await expect.poll(() => sockets.length).toBeGreaterThan(0);

  await (await server.addUser()).api.getMe();

  silent.close();
  for (const socket of sockets) socket.destroy();
  expect(await started).toBeApiError("UNAVAILABLE");
  expect(server.logs.join()).toContain("A sign-in provider failed");
});

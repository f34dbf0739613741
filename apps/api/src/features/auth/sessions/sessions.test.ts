import { verify } from "node:crypto";
import { rates } from "@repo/models";
import { makeSignature } from "better-auth/crypto";
import { expect } from "vitest";
import { openSocket, request, startServer, test } from "#kit/testing";

const account = { email: "ada@example.com", password: "correct horse battery", name: "Ada", username: "ada" };
const web = "http://localhost:3000";

const signUp = (server, changes, headers) =>
  request(server, "POST /api/auth/sign-up/email", { body: { ...account, ...changes }, headers });

const cookieOf = (response) => response.headers.getSetCookie()[0].split(";")[0];

test("a program with no Origin signs up, in and out with a bearer token", async ({ server }) => {
  const { user } = await (await signUp(server)).json();
  const signedIn = await request(server, "POST /api/auth/sign-in/email", { body: account });
  const { token } = await signedIn.json();

  await expect(await request(server, "GET /api/v1/users/me", { token })).toHaveJsonPath("id", user.id);
  await expect(await request(server, "POST /api/auth/sign-out", { token })).toHaveStatus(200);
  await expect(await request(server, "GET /api/v1/users/me", { token })).toBeApiError("UNAUTHORIZED");
});

test("capitals and stray spaces make no other account", async ({ server }) => {
  const { user } = await (await signUp(server, { email: " Ada@Example.COM " })).json();

  const again = await request(server, "POST /api/auth/sign-in/email", {
    body: { ...account, email: "ADA@example.com " },
  });
  await expect(again).toHaveJsonPath("user.id", user.id);
  await expect(await signUp(server, { username: "other" })).toBeApiError("CONFLICT");
  await expect(await signUp(server, { email: "other@example.com", username: "Ada" })).toBeApiError(
    "NAME_TAKEN",
  );
});

test("of two who race for a username, one is told that it is taken", async ({ server }) => {
  const responses = await Promise.all(
    ["a", "b"].map((name) => signUp(server, { email: `${name}@example.com` })),
  );
  expect(responses.map((response) => response.status).sort()).toEqual([200, 409]);
});

test("a sign-up cannot claim a phone number", async ({ server }) => {
  const response = await signUp(server, { phoneNumber: "+15550100123", phoneNumberVerified: true });
  await expect(response).toHaveJsonPath("user.phone", null);
});

test("a sign-up cannot claim the domain that stands in for a phone account's address", async ({ server }) => {
  for (const email of ["ada@phone.invalid", "r&d@ＰＨＯＮＥ。invalid"]) {
    await expect(await signUp(server, { email })).toBeApiError("VALIDATION_FAILED", {
      fields: { email: expect.any(Array) },
    });
  }
});

test("a wrong password and an unknown address get the same answer", async ({ server }) => {
  await signUp(server);
  for (const wrong of [{ password: "wrong" }, { email: "nobody@example.com" }]) {
    await expect(server.client().api.signIn({ ...account, ...wrong })).rejects.toBeApiError("UNAUTHORIZED", {
      message: "The email or password is wrong.",
    });
  }
});

test("guessing passwords is limited", async () => {
  const server = await startServer({ RATE_LIMITS: "on" });
  const guesses = Array.from({ length: rates.passwordTriesPerAddress.burst * 3 }, () =>
    request(server, "POST /api/auth/sign-in/email", { body: {} }),
  );
  expect((await Promise.all(guesses)).map((response) => response.status)).toContain(429);
});

test("a cookie is HttpOnly, and writes and connects only from the web app", async ({ server }) => {
  const response = await signUp(server, {}, { origin: web });
  expect(response).toHaveHeader("set-cookie", expect.stringMatching(/Max-Age=\d+.*HttpOnly; SameSite=Lax/));
  const cookie = cookieOf(response);
  const patch = (headers) =>
    request(server, "PATCH /api/v1/users/me", { body: {}, headers: { cookie, ...headers } });

  await expect(await request(server, "GET /api/v1/users/me", { headers: { cookie } })).toHaveStatus(200);
  await expect(await patch({ origin: web })).toHaveStatus(200);
  await expect(await patch({})).toBeApiError("FORBIDDEN");
  await expect(await patch({ origin: "https://other.example" })).toBeApiError("FORBIDDEN");
  await expect(await patch({ origin: "https://other.example", authorization: "Basic x" })).toBeApiError(
    "FORBIDDEN",
  );
  await expect(await patch({ origin: "https://other.example", authorization: "Bearer x" })).toBeApiError(
    "UNAUTHORIZED",
  );

  expect((await openSocket(server, { extraHeaders: { cookie, origin: web } })).connected).toBe(true);
  await expect(openSocket(server, { extraHeaders: { cookie } })).rejects.toThrow("Sign in first");

  const signedOut = await request(server, "POST /api/auth/sign-out", { headers: { cookie, origin: web } });
  expect(signedOut.headers.getSetCookie()[0]).toMatch(/session_token=; Max-Age=0/);
});

test("a cookie is signed as Better Auth signs it, serves as a token, and needs that signature", async () => {
  const secret = "a secret of at least thirty-two characters";
  const server = await startServer({ AUTH_SECRET: secret });
  const response = await signUp(server);
  const [name, value] = cookieOf(response).split("=");
  const { token } = await response.json();
  const statusesOf = async (value) =>
    Promise.all(
      [{ headers: { cookie: `theme=dark; ${name}=${value}` } }, { token: value }].map(
        async (credentials) => (await request(server, "GET /api/v1/users/me", credentials)).status,
      ),
    );

  expect(decodeURIComponent(value)).toBe(`${token}.${await makeSignature(token, secret)}`);
  expect(await statusesOf(value)).toEqual([200, 200]);
  expect(await statusesOf(decodeURIComponent(value))).toEqual([200, 200]);
  expect(await statusesOf(token)).toEqual([401, 200]);
  for (const wrong of [
    `${token}.`,
    `${token}.%`,
    `${token}.%00`,
    `${token}.${await makeSignature(token, "other")}`,
  ]) {
    expect(await statusesOf(wrong)).toEqual([401, 401]);
  }
});

test("requests that arrive together are each their own caller's, and an ended session's is refused", async ({
  server,
}) => {
  const users = await Promise.all([1, 2, 3, 4].map(() => server.addUser()));
  const askAll = () =>
    Promise.all(
      [...users, ...users].map(({ api }) =>
        api.getMe().then(
          ({ id }) => id,
          ({ code }) => code,
        ),
      ),
    );
  const ids = users.map(({ id }) => id);
  expect(await askAll()).toEqual([...ids, ...ids]);

  await server.db.query("delete from sessions where user_id = $1", [ids[1]]);

  expect(await askAll()).toEqual([...ids.with(1, "UNAUTHORIZED"), ...ids.with(1, "UNAUTHORIZED")]);
});

test("another site's page cannot sign a visitor in", async ({ server }) => {
  await expect(await signUp(server, {}, { origin: "https://other.example" })).toBeApiError("FORBIDDEN");
});

test("across sites the cookie is partitioned", async () => {
  const server = await startServer({ WEB_URL: "https://web.example", API_URL: "https://api.example" });
  const [cookie] = (await signUp(server)).headers.getSetCookie();
  expect(cookie.split("; ")).toEqual(expect.arrayContaining(["SameSite=None", "Secure", "Partitioned"]));
});

test("using an old session extends it and its cookie", async ({ server }) => {
  const cookie = cookieOf(await signUp(server));
  await server.db.query("update sessions set expires_at = now() + interval '1 day'");

  const response = await request(server, "GET /api/v1/users/me", { headers: { cookie } });

  expect(cookieOf(response)).toBe(cookie);
  expect(
    (await server.db.query("select from sessions where expires_at > now() + interval '29 days'")).rowCount,
  ).toBe(1);
});

test("a JWT works on routes and sockets while its session lives, and cannot renew itself", async ({
  server,
}) => {
  const ada = await server.signUp();
  const { token } = await ada.api.getJwt();
  const { api, socket } = await server.connect({ token });

  expect(await api.getMe()).toMatchObject({ id: ada.id });
  await expect(api.getJwt()).rejects.toBeApiError("FORBIDDEN");
  const unsigned = token.replace(/[^.]+$/, "AAAA");
  await expect(server.client(unsigned).api.getMe()).rejects.toBeApiError("UNAUTHORIZED");

  await ada.api.signOut();
  await expect(api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
  await expect.poll(() => socket.state.get()).toBe("signed-out");
});

test("another service can check a JWT with the published key", async ({ server }) => {
  const ada = await server.addUser();
  const [header, payload, signature] = (await ada.api.getJwt()).token.split(".");
  const [key] = (await server.client().api.getJwks()).keys;

  const signed = Buffer.from(`${header}.${payload}`);
  expect(verify(null, signed, { key, format: "jwk" }, Buffer.from(signature, "base64url"))).toBe(true);
  expect(JSON.parse(Buffer.from(payload, "base64url"))).toMatchObject({ sub: ada.id });
  expect(key).not.toHaveProperty("d");
});

test("signing out closes that session's sockets, and no others", async ({ server }) => {
  const ada = await server.signUp();
  const [tab, phone] = [await server.connect(ada), await server.connect(await ada.api.signIn(ada))];

  await ada.api.signOut();

  await expect.poll(() => tab.socket.state.get()).toBe("signed-out");
  expect(await phone.socket.emit("presence.watch", { userIds: [ada.id] })).toEqual({
    onlineUserIds: [ada.id],
  });
});

test("Better Auth's own routes for changing a user are not served", async ({ server }) => {
  const { token } = await server.addUser();
  for (const path of ["update-user", "delete-user", "change-email"]) {
    await expect(await request(server, `POST /api/auth/${path}`, { token, body: {} })).toHaveStatus(404);
  }
});

test("development has demo accounts; production has none, even on development's database", async () => {
  const development = await startServer({ NODE_ENV: "development" });
  await development.restart();
  const { demoAccounts } = await development.client().api.getAuthOptions();
  expect(demoAccounts).toHaveLength(4);
  await development.client().api.signIn(demoAccounts[0]);

  const { api } = (
    await startServer({ NODE_ENV: "production", DATABASE_URL: development.databaseUrl })
  ).client();
  expect(await api.getAuthOptions()).toMatchObject({ demoAccounts: [] });
  await expect(api.signIn(demoAccounts[0])).rejects.toBeApiError("UNAUTHORIZED");

  const fresh = await startServer({ NODE_ENV: "production" });
  expect((await fresh.db.query("select from users")).rowCount).toBe(0);
});

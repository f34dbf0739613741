import { expect } from "vitest";
import { openSocket, request, startServer, test, whenClosed } from "#kit/testing";
import { toStoredToken } from "./stored-token.ts";

const account = { email: "ada@example.com", password: "correct horse battery", name: "Ada", username: "ada" };

const age = (server) => server.db.query("update sessions set expires_at = now() + interval '1 hour'");

async function daysLeft(server, { token }) {
  const { rows } = await server.db.query("select expires_at from sessions where token = $1", [
    toStoredToken(token),
  ]);
  return Math.round((rows[0].expires_at - Date.now()) / 86_400_000);
}

test("a request or a handshake extends a session, with a token or a JWT", async ({ server }) => {
  const ada = await server.addUser();
  const uses = [
    (token) => server.client(token).api.getMe(),
    (token) => openSocket(server, { auth: { token } }),
  ];

  for (const { token } of [await ada.api.getJwt(), ada]) {
    for (const use of uses) {
      await age(server);
      await use(token);
      expect(await daysLeft(server, ada)).toBe(30);
    }
  }
});

test("a socket that stays open extends its own session, and revives none", async ({ server }) => {
  const [bot, away, expired] = [await server.connectUser(), await server.addUser(), await server.addUser()];
  const closed = whenClosed(await openSocket(server, { auth: { token: expired.token } }));
  await server.db.query("update sessions set expires_at = now() + (user_id <> $1)::int * interval '1 hour'", [
    expired.id,
  ]);

  await expect.poll(() => daysLeft(server, bot)).toBe(30);

  await closed;
  expect(await daysLeft(server, away)).toBe(0);
  await expect(expired.api.getMe()).rejects.toBeApiError("UNAUTHORIZED");
});

test.for([{}, { WEB_URL: "https://web.example", API_URL: "https://api.example" }])(
  "a cookie outlasts a session that a socket extends, and the next request renews it, once, with %j",
  async (env) => {
    const server = await startServer(env);
    const signedUp = await request(server, "POST /api/auth/sign-up/email", { body: account });
    const parts = signedUp.headers.getSetCookie()[0].split("; ");
    const headers = { cookie: parts[0], origin: env.WEB_URL ?? "http://localhost:3000" };
    const renew = async () =>
      (await request(server, "GET /api/v1/users/me", { headers })).headers.get("set-cookie")?.split("; ");
    expect(parts).toContain(`Max-Age=${400 * 86_400}`);
    expect(await renew()).toBeUndefined();

    await age(server);
    await openSocket(server, { extraHeaders: headers });

    expect(await daysLeft(server, await signedUp.json())).toBe(30);
    expect((await renew()).sort()).toEqual(parts.sort());
    expect(await renew()).toBeUndefined();
  },
);

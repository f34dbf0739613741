import { ErrorBody, limits, rates } from "@repo/models";
import { expect } from "vitest";
import { startServer, test } from "../testing/fixtures.ts";
import { startServerWith } from "../testing/platform-server.ts";
import { request } from "../testing/wire.ts";

test("an unknown path is a JSON 404 that carries the request's id", async ({ server }) => {
  const response = await request(server, "GET /api/v1/nothing");
  await expect(response).toBeApiError("NOT_FOUND");
  await expect(response).toHaveJsonPath("requestId", response.headers.get("x-request-id"));
  expect(await response.json()).toMatchSchema(ErrorBody);
});

test("a wrong method is a 405 that lists the right ones", async ({ server }) => {
  const response = await request(server, "POST /api/v1/users");
  await expect(response).toBeApiError("METHOD_NOT_ALLOWED");
  expect(response).toHaveHeader("allow", "GET, HEAD");
});

test("bodies that are broken, too large or invalid each get their own refusal", async ({ server }) => {
  const { token } = await server.addUser();
  const patch = (body) => request(server, "PATCH /api/v1/users/me", { token, body });

  await expect(await patch("{ nope")).toBeApiError("BAD_REQUEST");
  await expect(await patch("[]")).toBeApiError("VALIDATION_FAILED");
  await expect(await patch({ name: 7, username: "!" })).toBeApiError("VALIDATION_FAILED", {
    fields: { name: [expect.any(String)], username: expect.any(Array) },
  });
  await expect(await patch({ name: "x".repeat(limits.payloadBytes) })).toBeApiError("PAYLOAD_TOO_LARGE", {
    message: expect.stringContaining("256 KB"),
  });
});

test("a body with no stated length is held to the same limit", async ({ server }) => {
  const body = new Blob([JSON.stringify({ email: "x".repeat(limits.payloadBytes) })]).stream();
  const response = await fetch(`${server.url}/api/auth/sign-in/email`, {
    method: "POST",
    body,
    duplex: "half",
  });
  await expect(response).toBeApiError("PAYLOAD_TOO_LARGE");
});

const cursorOf = (key) => Buffer.from(JSON.stringify(key)).toString("base64url");

test.for([
  ["GET /api/v1/users?q=a%00b", "q"],
  ["GET /api/v1/users?cursor=a%00b", "cursor"],
  ["GET /api/v1/users?cursor=nonsense", "cursor"],
  [`GET /api/v1/users?cursor=${cursorOf("a\0b")}`, "cursor"],
  ["GET /api/v1/users?limit=201", "limit"],
  ["GET /api/v1/users/a%00b", "id"],
  ["PATCH /api/v1/users/me", "name", { name: "a\0b" }],
  ["PATCH /api/v1/users/me", "status", { status: "a\ud800b" }],
  ["POST /api/auth/sign-in/email", "email", { email: "a\0b@example.com", password: "x" }],
  ["POST /api/auth/reset-password", "token", { token: "a\0b", newPassword: "long enough" }],
])("%s is refused, naming %s", async ([line, field, body], { server }) => {
  const { token } = await server.addUser();
  await expect(await request(server, line, { token, body })).toBeApiError("VALIDATION_FAILED", {
    fields: { [field]: expect.any(Array) },
  });
});

test("files in public/ are served, and nothing above it", async ({ server }) => {
  expect(await (await request(server, "GET /robots.txt")).text()).toContain("User-agent");
  await expect(await request(server, "GET /..%2fpackage.json")).toHaveStatus(404);
});

test("answers and refusals alike have security headers, and CORS for the web app alone", async ({
  server,
}) => {
  for (const line of ["GET /healthz", "GET /api/v1/users", "GET /nothing"]) {
    const response = await request(server, line, { headers: { origin: "http://127.0.0.1:3000" } });
    expect(response).toHaveHeader("x-content-type-options", "nosniff");
    expect(response).toHaveHeader("content-security-policy", expect.stringContaining("default-src 'none'"));
    expect(response).toHaveHeader("access-control-allow-origin", "http://127.0.0.1:3000");
  }
  const foreign = await request(server, "GET /healthz", { headers: { origin: "https://other.example" } });
  expect(foreign).not.toHaveHeader("access-control-allow-origin");
  expect(foreign).toHaveHeader("vary", "Origin");
});

test("a preflight from the web app is allowed its cookie and headers", async ({ server }) => {
  const headers = { origin: "http://localhost:3000", "access-control-request-headers": "content-type" };
  const response = await request(server, "OPTIONS /api/v1/users/me", { headers });

  expect(Object.fromEntries(response.headers)).toMatchObject({
    "access-control-allow-origin": headers.origin,
    "access-control-allow-credentials": "true",
    "access-control-allow-headers": "content-type",
    "access-control-allow-methods": expect.stringContaining("PATCH"),
  });
});

test("a route's own headers replace the default ones, and its answer still varies by origin", async () => {
  await using server = await startServerWith(({ plainRoutes }) => {
    plainRoutes.get("/own", (c) => c.text("", 200, { "X-Frame-Options": "SAMEORIGIN", Vary: "Accept" }));
    return {};
  });
  const response = await request(server, "GET /own");

  expect(response).toHaveHeader("x-frame-options", "SAMEORIGIN");
  expect(response).toHaveHeader("vary", "Accept, Origin");
});

test.for([
  ["development", expect.stringContaining("search_text")],
  ["production", undefined],
])("an unexpected error in %s has the stack %s", async ([NODE_ENV, stack]) => {
  const server = await startServer({ NODE_ENV, LOG_LEVEL: "silent" });
  const account = { email: "eve@example.com", password: "a long password", name: "Eve", username: "eve" };
  await server.db.query("alter table users drop column search_text");

  const body = await (await request(server, "POST /api/auth/sign-up/email", { body: account })).json();
  expect(body).toEqual({
    code: "INTERNAL",
    message: "Something went wrong on our side.",
    requestId: expect.any(String),
    stack,
  });
});

test("the log has each request with its id, and no secret or text, even when a query fails", async ({
  server,
}) => {
  const ada = await server.signUp();
  const response = await request(server, "GET /api/v1/users?q=private-words", ada);
  await server.db.query("alter table users add check (status is null)");
  await expect(ada.api.updateMe({ status: "private-words" })).rejects.toBeApiError("INTERNAL");

  const lines = server.logs.map((line) => JSON.parse(line));
  const requestId = response.headers.get("x-request-id");
  expect(lines).toContainEqual(expect.objectContaining({ requestId, path: "/api/v1/users", status: 200 }));
  expect(lines).toContainEqual(expect.objectContaining({ err: expect.objectContaining({ code: "23514" }) }));
  for (const secret of [ada.token, ada.password, ada.email, "private-words"]) {
    expect(server.logs.join()).not.toContain(secret);
  }
});

async function useUpMails(server, forwardedFor) {
  const ask = (address, n) =>
    request(server, "POST /api/auth/request-password-reset", {
      body: { email: `${n}@example.com` },
      headers: { "x-forwarded-for": address },
    });
  for (let n = 0; n < rates.noticesPerAddress.burst; n++)
    await expect(await ask(forwardedFor(n), n)).toHaveStatus(200);
  return (address) => ask(address, "last");
}

test("a client past its limit gets 429 with Retry-After, whatever address it claims", async () => {
  const ask = await useUpMails(await startServer({ RATE_LIMITS: "on" }), (n) => `192.0.2.${n}`);

  const refused = await ask("192.0.2.99");
  await expect(refused).toBeApiError("RATE_LIMITED", {
    message: expect.stringMatching(/Try again in \d+ \w+\.$/),
  });
  await expect(refused).toHaveJsonPath("retryAfter", Number(refused.headers.get("retry-after")));
});

test("behind a trusted proxy each client has its own limit, and an IPv6 network is one client", async () => {
  const server = await startServer({ RATE_LIMITS: "on", TRUST_PROXY: "1" });
  const ask = await useUpMails(server, (n) => `192.0.2.${n}, 2001:db8::${n + 1}`);

  await expect(await ask("2001:db8:0:0:1:2:3:4")).toHaveStatus(429);
  await expect(await ask("2001:db8:0:1::1")).toHaveStatus(200);
});

test("metrics are off by default, and need their token", async ({ server }) => {
  await expect(await request(server, "GET /metrics")).toHaveStatus(404);

  const measured = await startServer({ METRICS_TOKEN: "scraper" });
  const ada = await measured.connectUser();
  await ada.api.getUser({ id: ada.id });
  await expect(await request(measured, "GET /metrics", { token: ada.token })).toHaveStatus(401);

  const text = await (await request(measured, "GET /metrics", { token: "scraper" })).text();
  expect(text).toContain("socket_connections 1");
  expect(text).toContain(
    'http_request_duration_seconds_count{method="GET",route="/api/v1/users/:id",status="200"} 1',
  );
});

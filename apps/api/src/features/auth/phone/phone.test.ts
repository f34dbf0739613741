import { once } from "node:events";
import { serve } from "@hono/node-server";
import { limits, rates } from "@repo/models";
import { Hono } from "hono";
import { expect, onTestFinished } from "vitest";
import { request, startServer, test } from "#kit/testing";

const phoneNumber = "+15550100123";
const landline = "+15550100000";
const codeIn = (text) => text.match(/\d{6}/)[0];

/** Twilio's "create a Message": a form with To, From and Body, under basic auth. */
async function startTwilio() {
  const texts = [];
  const twilio = new Hono().post("/2010-04-01/Accounts/AC123/Messages.json", async (c) => {
    const refuse = (status, code, message) => c.json({ code, message, status }, status);
    if (c.req.header("authorization") !== `Basic ${btoa("AC123:secret")}`)
      return refuse(401, 20003, "Authenticate");
    const { To, From, Body } = await c.req.parseBody();
    if (!From) return refuse(400, 21603, "A 'From' phone number is required");
    if (To === landline) return refuse(400, 21614, `${To} is not a valid mobile number`);
    texts.push({ To, Body });
    return c.json({ sid: "SM123", status: "queued", to: To, from: From, body: Body }, 201);
  });
  const listener = serve({ fetch: twilio.fetch, port: 0, hostname: "127.0.0.1" });
  await once(listener, "listening");
  onTestFinished(() => void listener.close());

  const server = await startServer({
    NODE_ENV: "production",
    LOG_LEVEL: "debug",
    TWILIO_API_URL: `http://127.0.0.1:${listener.address().port}`,
    TWILIO_ACCOUNT_SID: "AC123",
    TWILIO_AUTH_TOKEN: "secret",
    TWILIO_FROM: "+15550109999",
  });
  return { texts, server, api: server.client().api };
}

async function printedCode(server) {
  await server.client().api.sendPhoneCode({ phoneNumber });
  return codeIn(server.notices.at(-1).text);
}

test("a code from Twilio signs a number up, then in, however it is typed", async () => {
  const { texts, server, api } = await startTwilio();

  await api.sendPhoneCode({ phoneNumber });
  const first = await api.signInWithPhone({ phoneNumber, code: codeIn(texts[0].Body) });
  expect(first).toMatchObject({
    isNewUser: true,
    user: { phone: phoneNumber, email: null, name: "New user" },
  });

  await request(server, "POST /api/auth/phone-number/send-otp", {
    body: { phoneNumber: "+1 (555) 010-0123" },
  });
  const second = await api.signInWithPhone({ phoneNumber, code: codeIn(texts[1].Body) });
  expect(second).toMatchObject({ isNewUser: false, user: { id: first.user.id } });

  expect(texts.map((text) => text.To)).toEqual([phoneNumber, phoneNumber]);
  expect(await server.client(second.token).api.getMe()).toMatchObject({ id: first.user.id });
  expect(server.logs.join()).not.toMatch(new RegExp(`\\b${codeIn(texts[0].Body)}\\b`));
});

test("a text that Twilio refuses is reported, and logged without the number", async () => {
  const { server, api } = await startTwilio();
  await expect(api.sendPhoneCode({ phoneNumber: landline })).rejects.toBeApiError("UNAVAILABLE");
  expect(server.logs.join()).toContain("21614");
  expect(server.logs.join()).not.toContain(landline);
});

test("a code works once", async ({ server }) => {
  const proof = { phoneNumber, code: await printedCode(server) };
  await server.client().api.signInWithPhone(proof);
  await expect(server.client().api.signInWithPhone(proof)).rejects.toBeApiError("VALIDATION_FAILED");
});

test("a code stops working after a few wrong tries", async ({ server }) => {
  const code = await printedCode(server);
  const attempt = (typed) => server.client().api.signInWithPhone({ phoneNumber, code: typed });

  for (let tries = 0; tries < limits.phoneCodeTries; tries++) {
    await expect(attempt(code === "000000" ? "111111" : "000000")).rejects.toThrow("That code is wrong");
  }
  await expect(attempt(code)).rejects.toThrow("no longer works");
});

test("a code stops working after its time", async ({ server }) => {
  const code = await printedCode(server);
  await server.db.query("update verifications set expires_at = expires_at - make_interval(secs => $1)", [
    limits.phoneCodeSeconds + 1,
  ]);
  await expect(server.client().api.signInWithPhone({ phoneNumber, code })).rejects.toThrow("no longer works");
});

test("one number gets only a few codes", async () => {
  const server = await startServer({ RATE_LIMITS: "on" });
  for (let sent = 0; sent < rates.noticesPerRecipient.burst; sent++) await printedCode(server);
  await expect(printedCode(server)).rejects.toBeApiError("RATE_LIMITED");
});

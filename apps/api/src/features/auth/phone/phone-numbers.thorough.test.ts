import { rates } from "@repo/models";
import { expect } from "vitest";
import { startServer, test } from "#kit/testing";

/** A number as it is dialled, and as people also write it. */
const numbers = [
  ["+447700900123", "+44 (0)7700 900123"],
  ["+447700900124", "+44 (0)07700 900124"],
  ["+15550100123", "+1 1 555 010 0123"],
  ["+36201234567", "+36 06 20 123 4567"],
  ["+79161234567", "+7 8 916 123-45-67"],
  ["+551123456789", "+55 (0 15) 11 2345-6789"],
  ["+5491123456789", "+54 (011) 15 2345-6789"],
  ["+5491123456780", "+54 11 15 2345-6780"],
  ["+525512345678", "+52 1 55 1234 5678"],
  ["+3780549886377", "+378 886377"],
];

async function signIn(server, phoneNumber) {
  const { api } = server.client();
  await api.sendPhoneCode({ phoneNumber });
  const { to, text } = server.notices.at(-1);
  const { user } = await api.signInWithPhone({ phoneNumber, code: text.match(/\d{6}/)[0] });
  return { id: user.id, phone: user.phone, textedTo: to };
}

async function addAccount(server, spelling) {
  const { id } = await server.addUser();
  const digits = spelling.replace(/[^+\d]/g, "");
  await server.db.query("update users set phone_number = $1 where id = $2", [digits, id]);
  return id;
}

test("each spelling of a number reaches one account, and is texted as it is dialled", async ({ server }) => {
  for (const [canonical, written] of numbers) {
    const first = await signIn(server, written);
    expect(first).toMatchObject({ phone: canonical, textedTo: canonical });
    expect(await signIn(server, canonical)).toEqual(first);
  }
});

test("a digit that belongs to the number stays, as does a number of no known country", async ({ server }) => {
  for (const phone of ["+390236618300", "+39236618300", "+2250701234567", "+78001234567", "+9991234567"]) {
    expect(await signIn(server, phone)).toMatchObject({ phone, textedTo: phone });
  }
});

test("an account stored under another spelling is found by each", async ({ server }) => {
  for (const [canonical, written] of numbers) {
    const account = { id: await addAccount(server, written), textedTo: canonical };
    expect(await signIn(server, canonical)).toMatchObject(account);
    expect(await signIn(server, written)).toMatchObject(account);
  }
});

test("where two spellings have an account, each reaches its own", async ({ server }) => {
  const [canonical, written] = numbers[0];
  const ids = [await addAccount(server, written), await addAccount(server, canonical)];
  expect([(await signIn(server, written)).id, (await signIn(server, canonical)).id]).toEqual(ids);
});

test("the spellings of a number share its limit", async () => {
  const server = await startServer({ RATE_LIMITS: "on" });
  const [canonical, written] = numbers[0];
  await addAccount(server, written);
  await addAccount(server, canonical);
  for (let sent = 0; sent < rates.noticesPerRecipient.burst; sent++) await signIn(server, canonical);
  await expect(signIn(server, written)).rejects.toBeApiError("RATE_LIMITED");
});

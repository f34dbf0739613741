import { createClient } from "@repo/client";
import { expect } from "vitest";
import type { App } from "./serve.ts";

/** Checks what docs/tutorial.md says that its reader will see. */
export async function visitClinic({ apiUrl, webUrl }: App): Promise<void> {
  const [ada, chie] = [await signIn(apiUrl, "ada"), await signIn(apiUrl, "chie")];

  const petId = await ada.add("pets", { name: "Biscuit", species: "dog" });
  const booking = { petId, status: "booked", fee: 80 };
  const hers = await ada.add("visits", { ...booking, reason: "Limping", vetId: chie.id });
  const other = await ada.add("visits", { ...booking, reason: "Vaccination" });
  await chie.add("treatments", { visitId: hers, name: "X-ray" });
  await ada.add("treatments", { visitId: other, name: "Rabies shot" });

  // Relations
  expect(await ada.send("DELETE", `pets/${petId}`)).toMatchObject({ code: "CONFLICT" });
  for (const field of ["petId", "vetId"]) {
    const refusal = await ada.send("POST", "visits", {
      ...booking,
      reason: "Lost",
      [field]: crypto.randomUUID(),
    });
    expect(refusal).toMatchObject({ code: "VALIDATION_FAILED", fields: { [field]: [expect.any(String)] } });
  }

  // Private rows, and the restricted field
  expect(await ada.send("GET", "visits")).toMatchObject({ items: [{ fee: 80 }, { fee: 80 }] });
  const herVisits = await chie.send("GET", "visits");
  expect(herVisits).toMatchObject({ items: [{ reason: "Limping" }] });
  expect(herVisits).not.toHaveProperty("items.0.fee");
  expect(await chie.send("GET", "treatments")).toMatchObject({ items: [{ name: "X-ray" }] });
  await ada.send("PATCH", `visits/${other}`, { vetId: chie.id });
  expect(await chie.send("GET", "treatments")).toHaveProperty("items.length", 2);

  // The rule, which does not keep a visit's treatments from going with it
  await chie.send("PATCH", `visits/${other}`, { status: "done" });
  expect(await chie.send("POST", "treatments", { visitId: other, name: "Splint" })).toMatchObject({
    code: "CONFLICT",
    message: expect.stringContaining("This visit is done"),
  });
  await ada.send("DELETE", `visits/${other}`);
  expect(await ada.send("GET", "treatments")).toMatchObject({ items: [{ name: "X-ray" }] });

  // The browser renders the page, so its button is in one of its scripts.
  const read = async (path: string): Promise<string> => (await fetch(webUrl + path)).text();
  const scripts = new Set((await read("/visits")).match(/\/_next\/static\/[^"\\]+\.js/g));
  const code = await Promise.all([...scripts].map(read));
  expect(
    code.some((script) => script.includes("Finish {title}")),
    "the button is served",
  ).toBe(true);
}

type Person = {
  id: string;
  /** Calls a route of the demo team, and gives the answer's body, also if it is a refusal. */
  send(method: string, path: string, body?: object): Promise<unknown>;
  /** Gives the new row's id. */
  add(collection: string, values: object): Promise<string>;
};

/** This checkout's client lacks the project's routes, so those are called with `fetch`. */
async function signIn(url: string, name: string): Promise<Person> {
  const guest = createClient({ url, timeoutMs: 60_000 }).api;
  const account = (await guest.getAuthOptions()).demoAccounts.find(({ email }) => email.startsWith(name));
  if (!account) throw new Error(`The project has no demo account for ${name}.`);
  const { token, user } = await guest.signIn(account);
  const [team] = (await createClient({ url, token }).api.listTeams()).items;

  async function send(method: string, path: string, body?: object): Promise<unknown> {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const request = { method, headers, body: JSON.stringify(body) };
    return (await fetch(`${url}/api/v1/teams/${team?.id}/${path}`, request)).json();
  }

  async function add(collection: string, values: object): Promise<string> {
    const id = crypto.randomUUID();
    expect(await send("POST", collection, { id, ...values })).toMatchObject({ id });
    return id;
  }

  return { id: user.id, send, add };
}

import { highestRole } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { checkView } from "./check-view.ts";
import { createSampleServer } from "./sample-collections.ts";
import { sampleSteps, sampleTickets } from "./sample-views.ts";

const server = await createSampleServer();
afterAll(() => server.close());

const check = (collection) => checkView(server, server.inside().platform, collection);

test("a view of three generations passes with no row written by hand", async () => {
  await expect(check(sampleTickets)).resolves.toBeUndefined();
  await expect(check(sampleSteps)).resolves.toBeUndefined();
});

const forOwners = { visibleTo: [{ role: highestRole }] };

test.for([
  ["a row", { ...sampleTickets, ...forOwners }, "other sample-tickets than"],
  [
    "a hidden parent's child",
    { ...sampleSteps, parent: { key: "ticketId", collection: { ...sampleTickets, ...forOwners } } },
    "other sample-steps than",
  ],
  ["a field", { ...sampleTickets, restricted: { cost: highestRole } }, 'gives "cost" to'],
])("it fails if the API gives away %s", async ([, stricter, message]) => {
  await expect(check(stricter)).rejects.toThrow(message);
});

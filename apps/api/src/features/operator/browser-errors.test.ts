import { rates } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { createTestServer } from "#kit/testing";

const server = await createTestServer({ env: { RATE_LIMITS: "on" } });
afterAll(() => server.close());

const reports = () =>
  server.logs.map((line) => JSON.parse(line)).filter(({ msg }) => msg === "An error in a browser");

// In order: the second uses up this address's allowance.
test("an error is logged with its build and user, and with no link's token or quoted value", async () => {
  const ada = await server.addUser();

  await ada.api.reportBrowserError({
    message: 'SyntaxError: "secret words" is not valid JSON',
    stack: "at save (https://app.test/chunk.js:1:20)\nat https://app.test/reset-password?token=secret:1:5",
    page: `/people/secret-name/${ada.id}`,
    build: "20300131T120000Z",
  });

  expect(reports()).toMatchObject([
    {
      build: "20300131T120000Z",
      userId: ada.id,
      page: `/people/*/${ada.id}`,
      error: {
        message: 'SyntaxError: "…" is not valid JSON',
        stack: "at save (https://app.test/chunk.js:1:20)\nat https://app.test/reset-password",
      },
    },
  ]);
});

test("a flood is refused, and not logged", async () => {
  const { api } = server.client();
  const { burst } = rates.browserErrorsPerAddress;
  const report = () => api.reportBrowserError({ message: "Error: Again", page: "/", build: "1" });

  const results = await Promise.allSettled(Array.from({ length: 2 * burst }, report));

  const refused = results.filter(({ reason }) => reason?.code === "RATE_LIMITED");
  expect(refused.length).toBeGreaterThan(burst / 2);
  expect(reports()).toHaveLength(1 + results.length - refused.length);
});

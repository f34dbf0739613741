import { afterAll, expect, test } from "vitest";
import { createTestServer, tryRule } from "#kit/testing";
import { accessRules, arrange } from "./access-rules.testing.ts";

const server = await createTestServer();
afterAll(() => server.close());

const aboutOneRoom = Object.entries(accessRules).filter(([, [expected]]) => expected.includes("FORBIDDEN"));

test.for(aboutOneRoom)("%s hides a direct room from an outsider", async ([name, rule]) => {
  expect(await tryRule(name, rule, await arrange(server, "outsider", "direct"))).toBe("NOT_FOUND");
});

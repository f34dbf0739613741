import { contract } from "@repo/models";
import { afterAll, expect, test } from "vitest";
import { loadAccessRules, tryRule } from "../testing/access.ts";
import { createTestServer } from "../testing/index.ts";

const rules = await loadAccessRules();
const server = await createTestServer();
afterAll(() => server.close());

test("every route and event has a row in its feature's access-rules.ts", () => {
  const declared = Object.keys({ ...contract.routes, ...contract.clientEvents });
  expect(rules.map(([name]) => name).sort()).toEqual(declared.sort());
});

test.for(rules.filter(([, [expected]]) => expected.length === 2))(
  "%s, as anonymous and signed in",
  async ([name, rule]) => {
    const user = await server.addUser();
    const outcomes = [
      await tryRule(name, rule, { ...server.client(), server, userId: user.id }),
      await tryRule(name, rule, { ...user, server, userId: user.id }),
    ];
    expect(outcomes).toEqual(rule[0]);
  },
);

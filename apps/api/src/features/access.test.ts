import { contract, hidesRows } from "@repo/models";
import { afterAll, describe, expect, test } from "vitest";
import { createTestServer, signedInOnly } from "#kit/testing";
import { checkRow, loadAccessRules } from "../testing/access.ts";
import { checkRoles, namesWithRole } from "../testing/check-roles.ts";
import { checkView } from "../testing/check-view.ts";

const rules = await loadAccessRules();
const inside = {};
const server = await createTestServer({
  extra: {
    createHandlers(platform) {
      inside.platform = platform;
      return {};
    },
  },
});
afterAll(() => server.close());

test("every route and event names a role, or has a row in its feature's access-rules.testing.ts", () => {
  const declared = Object.keys({ ...contract.routes, ...contract.clientEvents });
  const rows = rules.map(([name]) => name);
  const withoutRow = namesWithRole(contract).filter((name) => !rows.includes(name));
  expect([...rows, ...withoutRow].sort()).toEqual(declared.sort());
});

test.for(namesWithRole(contract))("%s lets in its role and those above, and nobody else", (name) =>
  checkRoles(server, contract, name),
);

test.for(rules)("%s answers each caller as its row says", (row) => checkRow(server, row));

test("a row may take steps before its own call, and the anonymous caller still gets as far as that", async () => {
  const call = ({ api }) => api.getMe().then(() => api.getJwks());

  await expect(checkRow(server, ["getJwks", [["ok", "ok"], call]])).resolves.toBeUndefined();
  await expect(checkRow(server, ["getJwks", [signedInOnly, call]])).rejects.toThrow("anonymous: ok");
});

describe("a row fails if", () => {
  const getMe = ({ api }) => api.getMe();
  const check = (expected, call, feature) => checkRow(server, ["getMe", [expected, call], feature]);

  test.for([0, 1, 3, 4])("it has %i outcomes, and its feature no such roles", async (length) => {
    await expect(check(Array(length).fill("ok"), getMe)).rejects.toThrow(`getMe has ${length} outcomes`);
  });

  test("any one outcome is wrong", async () => {
    const feature = { roles: ["a", "b", "c", "d"], arrange: () => server.addUser() };

    await check(["ok", "ok", "ok", "ok"], getMe, feature);
    await expect(check(["ok", "ok", "ok", "FORBIDDEN"], getMe, feature)).rejects.toThrow("d: FORBIDDEN");
  });

  test.for([
    ["calls another route", ({ api }) => api.listTeams()],
    [
      "is refused at an earlier step",
      ({ api }) => api.getUser({ id: crypto.randomUUID() }).then(() => api.getMe()),
    ],
    ["calls as someone else", async ({ server }) => (await server.addUser()).api.getMe()],
  ])("it %s", async ([, call]) => {
    await expect(check(signedInOnly, call)).rejects.toThrow("never called it");
  });

  test("it hides the refusal", async () => {
    await expect(check(["ok", "ok"], (scene) => getMe(scene).catch(() => {}))).rejects.toThrow(
      "UNAUTHORIZED",
    );
  });

  test("it sends another event", async () => {
    const rule = [signedInOnly, ({ api }) => api.getMe()];

    await expect(checkRow(server, ["presence.watch", rule])).rejects.toThrow("never called it");
  });

  test("the client refuses its input, so that the server is never asked", async () => {
    const rule = [["VALIDATION_FAILED", "VALIDATION_FAILED"], ({ api }) => api.getUser({ id: "7" })];

    await expect(checkRow(server, ["getUser", rule])).rejects.toThrow("no verdict from the server");
  });
});

const withViews = [...inside.platform.collections.values()]
  .map(({ collection }) => collection)
  .filter((collection) => hidesRows(collection) || Object.keys(collection.restricted).length > 0);

// Last, since it drops the tables' constraints.
test.for(withViews)("each role gets just its own rows and fields of $name", (collection) =>
  checkView(server, inside.platform, collection),
);

import { defineContract, highestRole, Id, roleTo, TeamRole } from "@repo/models";
import { afterAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { checkRoles, namesWithRole } from "../../testing/check-roles.ts";
import { createTestServer } from "../../testing/index.ts";
import { openSocket } from "../../testing/wire.ts";
import { requireRole } from "./team-access.ts";

const ByTeam = z.object({ teamId: Id });
const Titled = ByTeam.extend({ title: z.string() });
const Seen = z.object({ role: TeamRole.optional() });
const route = (path, parts) => ({
  method: "post",
  path,
  summary: "",
  role: roleTo.write,
  response: Seen,
  ...parts,
});

const contract = defineContract({
  routes: {
    inPath: route("/made-up/:teamId/:number", { params: ByTeam.extend({ number: z.int() }) }),
    inQuery: route("/made-up/query", { method: "get", query: Titled, role: roleTo.read }),
    inBody: route("/made-up/body", { body: Titled, role: roleTo.manage }),
    checksItself: route("/made-up/itself", { body: ByTeam, role: highestRole }),
    forgetsToCheck: route("/made-up/forgets", { body: ByTeam }),
  },
  clientEvents: { "madeUp.sent": { summary: "", role: roleTo.write, payload: Titled, reply: Seen } },
});

const handled = [];
function echo(input, { role }) {
  handled.push(input.teamId);
  return { role };
}

function createHandlers({ db, teams }) {
  async function checkItself({ teamId }, { userId, role }) {
    requireRole(await teams.findRole(db, teamId, userId), highestRole);
    return { role };
  }
  return {
    inPath: echo,
    inQuery: echo,
    inBody: echo,
    checksItself: { middleware: [], checksRole: true, handle: checkItself },
    forgetsToCheck: { middleware: [], checksRole: true, handle: echo },
    "madeUp.sent": echo,
  };
}

const server = await createTestServer({ extra: { contract, createHandlers } });
afterAll(() => server.close());

const emitAs = async ({ token }, payload) =>
  (await openSocket(server, { auth: { token } })).emitWithAck("madeUp.sent", payload);

test.for(namesWithRole(contract).filter((name) => name !== "forgetsToCheck"))(
  "%s answers each role as its contract says, whatever else is wrong with the input",
  (name) => checkRoles(server, contract, name),
);

test("a handler gets the caller's own role, unless it checks that itself", async () => {
  const { id: teamId, owner } = await server.addTeam();
  const [api, input] = [owner.api, { teamId, title: "" }];

  expect(await api.inPath({ teamId, number: 1 })).toEqual({ role: highestRole });
  expect(await api.inQuery(input)).toEqual({ role: highestRole });
  expect(await api.inBody(input)).toEqual({ role: highestRole });
  expect((await emitAs(owner, input)).data).toEqual({ role: highestRole });
  expect(await api.checksItself({ teamId })).toEqual({});
});

test("valid input from an outsider or too low a role never reaches the handler", async () => {
  const [{ id: teamId, viewer }, outsider] = await Promise.all([server.addTeam(), server.addUser()]);
  const input = { teamId, title: "" };

  await expect(viewer.api.inPath({ teamId, number: 1 })).rejects.toBeApiError("FORBIDDEN");
  await expect(viewer.api.inBody(input)).rejects.toBeApiError("FORBIDDEN");
  await expect(outsider.api.inQuery(input)).rejects.toBeApiError("NOT_FOUND");
  expect(await emitAs(viewer, input)).toBeApiError("FORBIDDEN");
  expect(await emitAs(outsider, input)).toBeApiError("NOT_FOUND");
  expect(handled).not.toContain(teamId);
});

test.for([{ title: "" }, { teamId: "7", title: "" }, null])(
  "%j names no team, and is invalid",
  async (payload) => {
    expect(await emitAs(await server.addUser(), payload)).toBeApiError("VALIDATION_FAILED");
  },
);

describe("the access check fails if", () => {
  const claiming = (role) => ({ ...contract, routes: { inBody: { ...contract.routes.inBody, role } } });

  test("nothing checks the role", async () => {
    await expect(checkRoles(server, contract, "forgetsToCheck")).rejects.toThrow("outsider: let in");
  });

  test("too low a role gets in", async () => {
    await expect(checkRoles(server, claiming(highestRole), "inBody")).rejects.toThrow(
      `${roleTo.manage}: let in`,
    );
  });

  test("the server enforces a higher role", async () => {
    await expect(checkRoles(server, claiming(roleTo.write), "inBody")).rejects.toThrow(
      `${roleTo.read}: FORBIDDEN`,
    );
  });
});

describe("a contract is refused if", () => {
  const define = (parts) => () => defineContract({ routes: { save: route("/things", parts) } });

  test.for([{}, { body: ByTeam.partial() }, { body: z.object({ teamId: Id.nullable() }) }])(
    "a role has no required teamId (%#)",
    (parts) => expect(define(parts)).toThrow(`Route save needs the role ${roleTo.write}, but not a team.`),
  );

  test("a public route names a role, or the role does not exist", () => {
    expect(define({ body: ByTeam, isPublic: true })).toThrow("is public");
    expect(define({ body: ByTeam, role: "unlisted" })).toThrow(`none of [${TeamRole.options}]`);
  });

  test("an event's role has no teamId", () => {
    const clientEvents = { "thing.save": { summary: "", role: roleTo.manage, payload: z.object({}) } };
    expect(() => defineContract({ clientEvents })).toThrow(
      `Event thing.save needs the role ${roleTo.manage}`,
    );
  });
});

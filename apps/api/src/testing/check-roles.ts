import { deepStrictEqual } from "node:assert";
import { randomUUID } from "node:crypto";
import {
  type Contract,
  type ErrorBody,
  fullPath,
  hasRole,
  highestRole,
  type Route,
  TeamRole,
} from "@repo/models";
import { roleRefusal } from "../platform/access/team-access.ts";
import { shareTeam } from "./share-team.ts";
import type { TestServer } from "./test-server.ts";
import { openSocket } from "./wire.ts";

type Attempt = { server: TestServer; teamId: string; token: string | undefined };

/** Those of which the contract itself says who may call them. */
export function namesWithRole({ routes, clientEvents }: Contract): string[] {
  const names = Object.keys({ ...routes, ...clientEvents });
  return names.filter((name) => (routes[name] ?? clientEvents[name])?.role ?? routes[name]?.collection);
}

/**
 * Tries a route or event as each kind of caller, and throws unless just those with its role get past the binder.
 * The role is checked before the rest of the input, so a call needs nothing but its `teamId`.
 */
export async function checkRoles(server: TestServer, contract: Contract, name: string): Promise<void> {
  const route = contract.routes[name];
  const needed = (route ?? contract.clientEvents[name])?.role;
  if (!needed && route?.collection) return checkOwnCollection(server, route);
  if (!needed) throw new Error(`${name} names no role.`);
  const [founder, outsider] = await Promise.all([server.addUser(), server.addUser()]);
  // The outsider owns another team, which must count for nothing.
  const [teamId] = await Promise.all([shareTeam(server, [founder]), shareTeam(server, [outsider])]);
  // The highest role goes last, since its call may delete the team.
  const members = await Promise.all(
    TeamRole.options.toReversed().map(async (role) => ({
      who: role,
      token: (role === highestRole ? founder : await server.addMember(teamId, role)).token,
      expected: hasRole(role, needed) ? "let in" : "FORBIDDEN",
    })),
  );
  const callers = [
    { who: "anonymous", token: undefined, expected: "UNAUTHORIZED" },
    { who: "outsider", token: outsider.token, expected: "NOT_FOUND" },
    ...members,
  ];
  const refusals = [undefined, ...TeamRole.options].map((role) => roleRefusal(role, needed).message);

  const outcomes: string[] = [];
  for (const { who, token } of callers) {
    const attempt = { server, teamId, token };
    const error = await (route ? request(route, attempt) : emit(name, attempt));
    const isRefused = error && (error.code === "UNAUTHORIZED" || refusals.includes(error.message));
    outcomes.push(`${who}: ${isRefused ? error.code : "let in"}`);
  }
  deepStrictEqual(
    outcomes,
    callers.map(({ who, expected }) => `${who}: ${expected}`),
  );
}

/** A collection whose scope is `user` has no roles: whoever is signed in has one of their own. */
async function checkOwnCollection(server: TestServer, route: Route): Promise<void> {
  const tokens = [undefined, (await server.addUser()).token];
  const errors = await Promise.all(
    tokens.map((token) => request(route, { server, teamId: randomUUID(), token })),
  );
  deepStrictEqual(
    errors.map((error) => error?.code === "UNAUTHORIZED"),
    [true, false],
  );
}

// Not through the client, which would refuse the incomplete input itself.
async function request(route: Route, { server, teamId, token }: Attempt): Promise<ErrorBody | undefined> {
  const path = fullPath(route).replace(/:(\w+)/g, (_, param) => (param === "teamId" ? teamId : randomUUID()));
  const response = await fetch(server.url + path + (route.query?.shape.teamId ? `?teamId=${teamId}` : ""), {
    method: route.method.toUpperCase(),
    headers: { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) },
    body: route.body && JSON.stringify(route.body.shape.teamId ? { teamId } : {}),
  });
  const body = await response.text();
  return response.ok ? undefined : JSON.parse(body);
}

async function emit(name: string, { server, teamId, token }: Attempt): Promise<ErrorBody | undefined> {
  try {
    const socket = await openSocket(server, { auth: { token } });
    return (await socket.emitWithAck(name, { teamId })).error;
  } catch (error) {
    // A refused handshake carries its reason.
    const { data } = Object(error);
    if (!data) throw error;
    return data;
  }
}

import { deepStrictEqual, ok } from "node:assert";
import { type Collection, fullPath, hasRole, TeamRole } from "@repo/models";
import type { Platform } from "../platform.ts";
import { shareTeam } from "./share-team.ts";
import type { TestServer } from "./test-server.ts";
import { addViewCases, type CaseReader, type CaseRow } from "./view-cases.ts";
import { request } from "./wire.ts";

type Answer = { status: number; items?: { id: string }[]; total?: number; id?: string };

/**
 * Fills a new team with rows that follow from the declaration, and throws unless each role gets just its own view from
 * each route. It drops the tables' constraints, so no other kind of test may use the server afterwards.
 */
export async function checkView(
  server: TestServer,
  platform: Platform,
  collection: Collection,
): Promise<void> {
  const founder = await server.addUser();
  const teamId = await shareTeam(server, [founder]);
  const readers = await Promise.all(
    TeamRole.options.map(async (role) => ({ ...(await server.addMember(teamId, role)), role })),
  );
  const rows = await addViewCases(server, platform, collection, { teamId, readers });

  for (const reader of readers) {
    if (hasRole(reader.role, collection.roles.read))
      await checkReader(server, teamId, collection, rows, reader);
  }
}

async function checkReader(
  server: TestServer,
  teamId: string,
  { name, names, contract, restricted }: Collection,
  rows: CaseRow[],
  { id: userId, role, token }: CaseReader & { token: string },
): Promise<void> {
  const seen = rows.filter(({ seenBy }) => seenBy.includes(userId));
  const held = seen.filter(({ isOnDevice }) => isOnDevice);
  const hidden = rows.filter((row) => !seen.includes(row));
  const idsOf = (some: { id: string }[] = []): string[] => some.map(({ id }) => id).sort();

  /** Missing if the collection has no such route, or this role may not call it. */
  async function call(routeName: string, { id = "", query = "" }): Promise<Answer | undefined> {
    const route = contract.routes[routeName];
    if (!route?.role || !hasRole(role, route.role)) return undefined;
    const path = fullPath(route).replace(":teamId", teamId).replace(":id", id);
    const response = await request(server, `${route.method.toUpperCase()} ${path}?${query}`, {
      token,
      headers: { "content-type": "application/json" },
      body: route.body && {},
    });
    const answer: Answer = { ...Object(await response.json()), status: response.status };
    for (const [key, needed] of Object.entries(restricted)) {
      const isSent = (answer.items ?? [answer]).some((row) => "id" in row && key in row);
      ok(!isSent || hasRole(role, needed), `${routeName} gives "${key}" to the role ${role}.`);
    }
    return answer;
  }

  for (const [routeName, query, expected] of [
    [names.list, "limit=5000", held],
    [names.changes, "limit=5000&since=0", held],
    [names.query, "limit=5000", seen],
  ] as const) {
    const answer = await call(routeName, { query });
    if (!answer) continue;
    const { items, total = expected.length } = answer;
    const message = `${routeName} gives the role ${role} other ${name} than the declaration says.`;
    deepStrictEqual([idsOf(items), total], [idsOf(expected), expected.length], message);
  }

  if (seen[0]) deepStrictEqual((await call(names.get, seen[0]))?.status ?? 200, 200);
  // One for each way of being hidden is enough: by who else sees it.
  for (const { id } of new Map(hidden.map((row) => [row.seenBy.join(), row])).values()) {
    for (const routeName of [names.get, names.update, names.delete]) {
      const { status = 404 } = (await call(routeName, { id })) ?? {};
      deepStrictEqual(status, 404, `${routeName} finds a row that is hidden from the role ${role}.`);
    }
  }
}

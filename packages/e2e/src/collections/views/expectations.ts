import { sampleProjects, sampleSteps, sampleTickets } from "@repo/api/testing";
import { createClient } from "@repo/client";
import { expect } from "vitest";
import { expectFreshState } from "../fresh-state.ts";
import type { Stage } from "../model.ts";
import { sampleContract } from "../tab.ts";
import { contentsOf } from "./contents.ts";
import type { Open } from "./hold.ts";
import { findFirstReadable, listReadable } from "./oracle.ts";

export async function expectSettled({
  server,
  teams: [team],
  devices,
  tabs,
}: Stage<Open, unknown>): Promise<void> {
  if (!team) throw new Error("There is no team.");
  const all = { teamId: team.teamId, limit: 1000 };

  // A tab's memory and cache have only what it received, or what its own user typed.
  for (const { user, received } of devices) {
    const since = await findFirstReadable(server, user.id);
    const leaks = received.flatMap(({ json, at }) =>
      contentsOf(json).filter((content) => at < (since.get(content) ?? Infinity)),
    );
    expect(leaks, "leaks").toEqual([]);
  }

  for (const { device, projects, tickets, steps, allTickets, allSteps } of tabs) {
    const { api } = createClient({ url: server.url, token: device.user.token, contract: sampleContract });
    const opened = [
      { collection: sampleProjects, state: projects.state, fetch: () => api.listSampleProjects(all) },
      { collection: sampleTickets, state: tickets.state, fetch: () => api.listSampleTickets(all) },
      { collection: sampleSteps, state: steps.state, fetch: () => api.listSampleSteps(all) },
    ];
    for (const one of opened) await expectFreshState(device, { ...one, scopeId: team.teamId });

    const { held, readable } = await listReadable(server, team.teamId, device.user.id);
    expect(shownIn(projects, tickets, steps), "the device").toEqual(held);
    expect(shownIn(projects, allTickets, allSteps), "the queries").toEqual(readable);
    for (const { total, items } of [allTickets.state.get(), allSteps.state.get()])
      expect(total, "a query's total").toBe(items.length);
  }
}

const shownIn = (...lists: { state: { get(): { items: unknown[] } } }[]): string[] =>
  contentsOf(JSON.stringify(lists.map(({ state }) => state.get().items))).sort();

import type { SampleServer, TestUser } from "@repo/api/testing";
import { ApiError } from "@repo/client";
import type { CollectionCache } from "@repo/client/collections";
import * as fc from "fast-check";
import pg from "pg";
import { expect, vi } from "vitest";
import { createFaultyNetwork, type Fate } from "../model/faulty-network.ts";
import { at, byWeight, fatesOf, sabotagedSettleMs, settleMs } from "../model/search.ts";
import { type ActionName, actions, peopleActions, type Team } from "./actions.ts";
import { createDevice } from "./device.ts";
import { expectEffects, expectFreshState, expectNoGlitches } from "./expectations.ts";
import { withFaultyRequests } from "./faulty-requests.ts";
import { createLedger, type Ledger, readEffects } from "./ledger.ts";
import { type Fetch, openTab } from "./tab.ts";

type Step = { action: ActionName; tab: number; team: number; pick: number; overlapsNext: boolean };

/** In a silent one, things happen that no event tells of: losses, and plain SQL. */
type Scenario = { steps: Step[]; fates: Fate[]; isSilent: boolean };

/** The test makes the caches: their module brings in the DOM's types, with which the API's sources do not compile. */
type Parts = { server: SampleServer; createCache(): CollectionCache };

export function scenarios({ isSilent }: { isSilent: boolean }): fc.Arbitrary<Scenario> {
  const step = fc.record({
    action: isSilent ? byWeight(actions) : byWeight(peopleActions),
    tab: fc.nat(5),
    team: fc.nat(1),
    pick: fc.nat(119),
    overlapsNext: fc.boolean(),
  });
  return fc.record({
    steps: fc.array(step, { minLength: 60, maxLength: 120 }),
    fates: fatesOf(isSilent ? ["lost", "repeated", "late"] : ["repeated", "late"]),
    isSilent: fc.constant(isSilent),
  });
}

/** Plays a scenario with three new users, on four devices with six tabs, and throws unless all end up right. */
export async function play(
  { server, createCache }: Parts,
  { steps, fates, isSilent }: Scenario,
  sabotage?: (fetch: Fetch) => Fetch,
): Promise<void> {
  const [ada, ben, cy] = await Promise.all([server.addUser(), server.addUser(), server.addUser()]);
  const ledger = createLedger();
  const teams = [
    await addTeam(server, ledger, ada, [ben, cy]),
    await addTeam(server, ledger, cy, [ada, ben]),
  ];
  const teamIds = teams.map((team) => team.teamId);

  const network = createFaultyNetwork(fates);
  const faulty = withFaultyRequests(network);
  const surroundings = { url: server.url, network, fetch: sabotage?.(faulty) ?? faulty, teamIds, ledger };
  const devices = [ada, ben, cy, ada].map((user) => createDevice(user, network, createCache()));
  using cleanup = new DisposableStack();
  const tabs = [...devices, ...devices.slice(0, 2)].map((device) =>
    cleanup.adopt(openTab(device, surroundings), (tab) => tab.close()),
  );
  await Promise.all(tabs.map((tab) => tab.socket.connect()));
  // Most tabs have rows to act on after these.
  for (let count = 0; count < 20; count++) await network.quiet().then(network.step);

  const outcomes: Promise<unknown>[] = [];
  for (const { action, pick, overlapsNext, ...step } of steps) {
    const situation = { ...at(teams, step.team), server, ledger, tabs, tab: at(tabs, step.tab), pick };
    const outcome = Promise.try<unknown, []>(() => actions[action].run(situation)).then(
      () => undefined,
      unlessExpected,
    );
    outcomes.push(outcome);
    if (!overlapsNext) await Promise.all([outcome, network.quiet()]);
    network.step();
  }

  expect((await Promise.all(outcomes)).filter(Boolean), "unexpected errors").toEqual([]);
  for (const device of devices) device.isOffline = false;
  network.heal();
  await Promise.all(tabs.map((tab) => tab.socket.connect()));
  // This is the check that would come within 30 seconds.
  if (isSilent) for (const tab of tabs) tab.collections.refresh();

  const pending = (): unknown[] =>
    devices.flatMap((device) => device.queued().filter((change) => !change.failure));
  await vi.waitFor(() => expect(pending(), "pending changes").toEqual([]), { timeout: settleMs });
  await network.quiet();

  async function expectSettled(): Promise<void> {
    expectEffects(await readEffects(server, [...teamIds, ada.id, ben.id, cy.id]), devices, ledger);
    for (const tab of tabs) await expectFreshState(server.url, tab);
  }
  await vi.waitFor(expectSettled, { timeout: sabotage ? sabotagedSettleMs : settleMs, interval: 100 });
  tabs.forEach(expectNoGlitches);
}

/** The others are admins, and it has a few cards. */
async function addTeam(
  { db }: SampleServer,
  ledger: Ledger,
  owner: TestUser,
  others: TestUser[],
): Promise<Team> {
  const { id: teamId } = await owner.api.createTeam({ name: "Model" });
  const { rows } = await db.query(
    `with members as (insert into team_members (team_id, user_id, role) select $1, unnest($2::uuid[]), 'admin')
     insert into sample_cards (team_id, title) select $1, generate_series(1, 3)
     returning id || ' ' || title as effect`,
    [teamId, others.map((user) => user.id)],
  );
  ledger.bySql.push(...rows.map((row) => row.effect));
  return { teamId, owner, others };
}

function unlessExpected(error: unknown): unknown {
  const isDeadlock = error instanceof pg.DatabaseError && error.code === "40P01";
  return isDeadlock || (error instanceof ApiError && error.code === "NOT_FOUND") ? undefined : error;
}

import type { SampleServer, TestUser } from "@repo/api/testing";
import { ApiError } from "@repo/client";
import { roleTo } from "@repo/models";
import * as fc from "fast-check";
import pg from "pg";
import { expect, vi } from "vitest";
import { createFaultyNetwork, type Fate } from "../model/faulty-network.ts";
import { at, byWeight, fatesOf, search, settle, settleMs, untilRed } from "../model/search.ts";
import { createDevice, type Databases } from "./device.ts";
import { withFaultyRequests } from "./faulty-requests.ts";
import type { Model, Team } from "./model.ts";
import type { Sabotage } from "./sabotage.ts";
import { type Held, openTab } from "./tab.ts";

type Step = { action: string; tab: number; team: number; pick: number; overlapsNext: boolean };

type Scenario = { steps: Step[]; fates: Fate[] };

type Conditions = {
  /** Things happen that no event tells of: losses, and plain SQL. */
  isSilent: boolean;
  sabotage?: Sabotage;
  /** The failure that the sabotage should cause. */
  breaks?: RegExp;
};

/** The test makes the databases: their module brings in the DOM's types, with which the API's sources do not compile. */
type Parts<Open extends Held, Ledger> = {
  server: SampleServer;
  model: Model<Open, Ledger>;
  createDatabases(): Databases;
};

/** Plays random scenarios, and rejects with the first that goes wrong. */
export function check<Open extends Held, Ledger>(
  parts: Parts<Open, Ledger>,
  conditions: Conditions,
): Promise<void> {
  const { byPeople, inDatabase } = parts.model;
  const { isSilent, breaks } = conditions;
  const step = fc.record({
    action: byWeight(isSilent ? { ...byPeople, ...inDatabase } : byPeople),
    tab: fc.nat(5),
    team: fc.nat(1),
    pick: fc.nat(119),
    overlapsNext: fc.boolean(),
  });
  const scenarios = fc.record({
    steps: fc.array(step, { minLength: 60, maxLength: 120 }),
    fates: fatesOf(isSilent ? ["lost", "repeated", "late"] : ["repeated", "late"]),
  });
  return fc.assert(
    fc.asyncProperty(scenarios, (scenario) => play(parts, scenario, conditions)),
    breaks ? untilRed : search,
  );
}

/** Plays a scenario with three new users, on four devices with six tabs, and throws unless all end up right. */
async function play<Open extends Held, Ledger>(
  { server, model, createDatabases }: Parts<Open, Ledger>,
  { steps, fates }: Scenario,
  { isSilent, sabotage, breaks }: Conditions,
): Promise<void> {
  const [ada, ben, cy] = await Promise.all([server.addUser(), server.addUser(), server.addUser()]);
  const ledger = model.createLedger();
  const teams = [await addTeam(server, ada, [ben, cy]), await addTeam(server, cy, [ada, ben])];
  const teamIds = teams.map((team) => team.teamId);
  for (const teamId of teamIds) await model.fill(server, teamId, ledger);

  const network = createFaultyNetwork(fates);
  const faulty = withFaultyRequests(network);
  const surroundings = { url: server.url, network, fetch: sabotage?.(faulty) ?? faulty };
  const devices = [ada, ben, cy, ada].map((user) => createDevice(user, network, createDatabases()));
  using cleanup = new DisposableStack();
  const tabs = [...devices, ...devices.slice(0, 2)].map((device) =>
    cleanup.adopt(
      openTab(device, surroundings, (collections) => model.hold(collections, { device, teamIds, ledger })),
      (tab) => tab.close(),
    ),
  );
  const stage = { server, ledger, teams, devices, tabs };
  await Promise.all(tabs.map((tab) => tab.socket.connect()));
  // Most tabs have rows to act on after these.
  for (let count = 0; count < 20; count++) await network.quiet().then(network.step);

  const actions = { ...model.byPeople, ...model.inDatabase };
  const outcomes: Promise<unknown>[] = [];
  for (const { action, pick, overlapsNext, ...step } of steps) {
    const situation = { ...stage, ...at(teams, step.team), tab: at(tabs, step.tab), pick };
    const outcome = Promise.try<unknown, []>(() => actions[action]?.run(situation)).then(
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
  await settle(() => model.expectSettled(stage), breaks);
}

/** The others are admins. */
async function addTeam({ db }: SampleServer, owner: TestUser, others: TestUser[]): Promise<Team> {
  const { id: teamId } = await owner.api.createTeam({ name: "Model" });
  await db.query(
    `insert into team_members (team_id, user_id, role) select $1, unnest($2::uuid[]), '${roleTo.manage}'`,
    [teamId, others.map((user) => user.id)],
  );
  return { teamId, owner, others };
}

/** Plain SQL may meet a deadlock or a foreign key. */
function unlessExpected(error: unknown): unknown {
  const isOfSql = error instanceof pg.DatabaseError && ["40P01", "23503"].includes(error.code ?? "");
  return isOfSql || (error instanceof ApiError && error.code === "NOT_FOUND") ? undefined : error;
}

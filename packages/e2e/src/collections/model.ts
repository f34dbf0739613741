import type { SampleServer, TestUser } from "@repo/api/testing";
import type { Collections } from "@repo/client/collections";
import type { Device } from "./device.ts";
import type { Held, Tab } from "./tab.ts";

export type Team = { teamId: string; owner: TestUser; others: TestUser[] };

export type Stage<Open extends Held, Ledger> = {
  server: SampleServer;
  ledger: Ledger;
  teams: Team[];
  devices: Device[];
  tabs: Tab<Open>[];
};

/** `pick` chooses among whatever the action needs to choose from. */
export type Situation<Open extends Held, Ledger> = Stage<Open, Ledger> &
  Team & { tab: Tab<Open>; pick: number };

export type Actions<Open extends Held, Ledger> = Record<
  string,
  { weight: number; run(situation: Situation<Open, Ledger>): unknown }
>;

/** Some collections, what may happen to them, and what must hold. Its ledger has what one scenario has done. */
export type Model<Open extends Held, Ledger> = {
  /** What people do. Nothing checks first whether it is allowed: refusals are part of the test. */
  byPeople: Actions<Open, Ledger>;
  /** What happens in the database, with no event. */
  inDatabase: Actions<Open, Ledger>;
  createLedger(): Ledger;
  /** Gives a new team a few rows. */
  fill(server: SampleServer, teamId: string, ledger: Ledger): Promise<void>;
  /** Opens the collections in a tab. */
  hold(collections: Collections, where: { device: Device; teamIds: string[]; ledger: Ledger }): Open;
  /** Tried until it passes, once nothing is pending. */
  expectSettled(stage: Stage<Open, Ledger>): Promise<void>;
};

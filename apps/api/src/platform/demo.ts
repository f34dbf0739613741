import type { Transaction } from "../db/database.ts";
import type { Config } from "../env.ts";
import type { Members } from "./access/team-access.ts";

export type DemoTeam = {
  /** The team is locked. What is written here is stored together with the note that it has been. */
  tx: Transaction;
  teamId: string;
  /** Ada has the highest role, Ben may manage, Chie write and Dev read, unless someone has changed that since. */
  userIds: Record<"ada" | "ben" | "chie" | "dev", string>;
  members: Members;
};

export type DemoStep = (team: DemoTeam) => unknown;

export type Demo = {
  /** Whether this server has the demo accounts, as under `pnpm dev` and `pnpm start --demo`. */
  isOn: boolean;
  /**
   * Gives the demo team data to start with. Each name runs once in a database's life, at the first start that finds it.
   *
   * @example demo.add("parcels", ({ tx, teamId }) => served.create(teamId, { label: "Books" }, { tx }));
   */
  add(name: string, step: DemoStep): void;
  /** In the order in which they were added. The teams feature runs them. */
  steps: ReadonlyMap<string, DemoStep>;
};

export function createDemo({ NODE_ENV, DEMO_DATA }: Config): Demo {
  const steps = new Map<string, DemoStep>();

  return {
    isOn: NODE_ENV === "development" || DEMO_DATA,
    steps,
    add(name, step) {
      if (steps.has(name)) throw new Error(`There is demo data named "${name}" already. Rename one.`);
      steps.set(name, step);
    },
  };
}

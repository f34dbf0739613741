import { sampleCards, sampleNotes } from "@repo/api/testing";
import { createClient } from "@repo/client";
import type { QueuedChange } from "@repo/client/collections";
import { expect } from "vitest";
import type { Device } from "../device.ts";
import { expectFreshState } from "../fresh-state.ts";
import type { Stage } from "../model.ts";
import { sampleContract } from "../tab.ts";
import type { Open } from "./hold.ts";
import { effectOf, type Ledger, readEffects } from "./ledger.ts";

export async function expectSettled({
  server,
  ledger,
  teams,
  devices,
  tabs,
}: Stage<Open, Ledger>): Promise<void> {
  const scopeIds = [...teams.map(({ teamId }) => teamId), ...devices.map(({ user }) => user.id)];
  const effects = await readEffects(server, scopeIds);
  const { rows } = await server.db.query("select id from sample_cards union select id from sample_notes");
  expectEffects(effects, devices, ledger);
  expectDeletions(effects, devices, ledger, new Set(rows.map(({ id }) => id)));
  expectOrder(effects, devices);

  for (const { device, cards, notes } of tabs) {
    const { id, token } = device.user;
    const { api } = createClient({ url: server.url, token, contract: sampleContract });
    for (const [teamId, { state }] of cards) {
      const fetch = (): ReturnType<typeof api.listSampleCards> => api.listSampleCards({ teamId, limit: 100 });
      await expectFreshState(device, { collection: sampleCards, scopeId: teamId, state, fetch });
    }
    await expectFreshState(device, {
      collection: sampleNotes,
      scopeId: id,
      ...notes,
      fetch: api.listSampleNotes,
    });
  }
  expectNoGlitches(ledger);
}

const isDeletion = (effect: string): boolean => effect.endsWith(" deleted");

function acceptedOn({ made, queued }: Device): QueuedChange[] {
  const handedBack = new Set(queued().map((change) => change.mutationId));
  const all = [...made.values()];
  // A refused change is forgotten once its author has deleted the row.
  const isForgotten = ({ failure, rowId }: QueuedChange): boolean =>
    failure !== null &&
    all.some((other) => other.rowId === rowId && other.type === "delete" && !other.failure);
  return all.filter((change) => !handedBack.has(change.mutationId) && !isForgotten(change));
}

/** Each change took effect once or was handed back, and nothing else happened. */
function expectEffects(effects: string[], devices: Device[], { bySql }: Ledger): void {
  const made = [...devices.flatMap(acceptedOn).map(effectOf), ...bySql];
  const [actual, expected] = [effects, made].map((all) => all.filter((effect) => !isDeletion(effect)).sort());
  expect(actual, "effects").toEqual(expected);
}

/** The same for deletions, which also count as done if the row was gone already. */
function expectDeletions(
  effects: string[],
  devices: Device[],
  { bySql }: Ledger,
  storedIds: Set<string>,
): void {
  const accepted = devices.flatMap(acceptedOn).filter(({ type }) => type === "delete");
  const allowed = [...accepted.map(effectOf), ...bySql];
  const count = (all: string[], effect: string): number => all.filter((other) => other === effect).length;
  const surplus = effects.filter(
    (effect) => isDeletion(effect) && count(effects, effect) > count(allowed, effect),
  );
  expect(surplus, "effects").toEqual([]);

  const mayHaveComeLater = devices.flatMap(({ made, onceRefused }) =>
    [...made.values()].filter(
      ({ type, rowId, mutationId }, index, all) =>
        type === "create" &&
        (onceRefused.has(mutationId) || all.slice(0, index).some((one) => one.rowId === rowId)),
    ),
  );
  const survivors = accepted.filter(
    ({ rowId }) => storedIds.has(rowId) && !mayHaveComeLater.some((creation) => creation.rowId === rowId),
  );
  expect(survivors, "deleted rows that are still there").toEqual([]);
}

function expectOrder(effects: string[], devices: Device[]): void {
  for (const { made, onceRefused, wasStuck } of devices) {
    // Two deletions of one id cannot be told apart. A refused change loses its place, as does one sent again with it.
    const inLine = [...made.values()].filter(
      (change) => change.type !== "delete" && !onceRefused.has(change.mutationId) && change.attempt === 1,
    );
    for (const line of Map.groupBy(inLine, (change) => wasStuck && change.teamId).values()) {
      const inOrder = line.map(effectOf);
      expect(
        effects.filter((effect) => inOrder.includes(effect)),
        "order",
      ).toEqual(inOrder);
    }
  }
}

function expectNoGlitches({ glitches, withdrawn }: Ledger): void {
  const flickered = withdrawn.filter(
    ({ device: { made, onceRefused }, vote }) =>
      ![...made.values()].some((change) => onceRefused.has(change.mutationId) && effectOf(change) === vote),
  );
  expect(glitches, "glitches").toEqual([]);
  expect(
    flickered.map(({ vote }) => vote),
    "votes that flickered",
  ).toEqual([]);
}

import { sampleCards, sampleNotes } from "@repo/api/testing";
import { ApiError, createClient } from "@repo/client";
import type { CollectionRowBase } from "@repo/models";
import { expect } from "vitest";
import type { Device } from "./device.ts";
import { effectOf, type Ledger } from "./ledger.ts";
import { sampleContract, type Tab } from "./tab.ts";

const byId = (rows: CollectionRowBase[]): CollectionRowBase[] =>
  rows.toSorted((a, b) => a.id.localeCompare(b.id));

function unlessOutsider(error: unknown): undefined {
  if (!(error instanceof ApiError && error.code === "NOT_FOUND")) throw error;
}

/** The invariant: a tab that applied events equals a fresh fetch, and has nothing of a team that it lost. */
export async function expectFreshState(url: string, { device, cards, notes }: Tab): Promise<void> {
  const { user, cache } = device;
  const { api } = createClient({ url, token: user.token, contract: sampleContract });
  const opened = [
    ...[...cards].map(([teamId, { state }]) => ({
      state,
      cached: () => cache.read([user.id, teamId, sampleCards.name]),
      fetch: () => api.listSampleCards({ teamId, limit: 100 }).catch(unlessOutsider),
    })),
    {
      state: notes.state,
      cached: () => cache.read([user.id, user.id, sampleNotes.name]),
      fetch: () => api.listSampleNotes(),
    },
  ];

  for (const { state, cached, fetch } of opened) {
    const [fresh, held] = await Promise.all([fetch(), cached()]);
    const { status, items, pendingIds } = state.get();
    expect({ status, items: byId(items), pending: pendingIds.size }, "rows").toEqual({
      status: fresh ? "ready" : "failed",
      items: byId(fresh?.items ?? []),
      pending: 0,
    });
    if (!fresh) expect(held, "the cache of a lost team").toBeUndefined();
    // A cache may be behind, but must be what it says it is.
    else if (held?.version === fresh.version && held.epoch === fresh.epoch) {
      expect(byId(held.items), "the cache").toEqual(byId(fresh.items));
    }
  }
}

/** Each change took effect once or was handed back, and nothing else happened. */
export function expectEffects(effects: string[], devices: Device[], ledger: Ledger): void {
  const accepted = devices.flatMap((device) => {
    const handedBack = new Set(device.queued().map((change) => change.mutationId));
    return [...device.made.values()].filter((change) => !handedBack.has(change.mutationId));
  });
  expect(effects.toSorted(), "effects").toEqual([...accepted.map(effectOf), ...ledger.bySql].sort());

  for (const { made, onceRefused, wasStuck } of devices) {
    // Two deletions of one id cannot be told apart, and a refused change loses its place.
    const inLine = [...made.values()].filter(
      (change) => change.type !== "delete" && !onceRefused.has(change.mutationId),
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

export function expectNoGlitches({ device: { made, onceRefused }, glitches, withdrawn }: Tab): void {
  const refused = [...made.values()].filter((change) => onceRefused.has(change.mutationId)).map(effectOf);
  expect(glitches, "glitches").toEqual([]);
  expect(
    withdrawn.filter((vote) => !refused.includes(vote)),
    "votes that flickered",
  ).toEqual([]);
}

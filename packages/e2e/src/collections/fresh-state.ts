import { ApiError } from "@repo/client";
import type { CollectionState } from "@repo/client/collections";
import type { Collection, CollectionRowBase } from "@repo/models";
import { expect } from "vitest";
import type { Device } from "./device.ts";

type Opened = {
  collection: Collection;
  scopeId: string;
  state: { get(): Pick<CollectionState, "status" | "items" | "pendingIds"> };
  fetch(): Promise<{ items: CollectionRowBase[]; version: number; epoch: string }>;
};

const byId = (rows: CollectionRowBase[]): CollectionRowBase[] =>
  rows.toSorted((a, b) => a.id.localeCompare(b.id));

function unlessOutsider(error: unknown): undefined {
  if (!(error instanceof ApiError && error.code === "NOT_FOUND")) throw error;
}

/** The invariant: a tab that applied events equals a fresh fetch, and has nothing of a team that it lost. */
export async function expectFreshState(
  { user, cache }: Device,
  { collection, scopeId, state, fetch }: Opened,
): Promise<void> {
  const [fresh, held] = await Promise.all([
    fetch().catch(unlessOutsider),
    cache.read([user.id, scopeId, collection.name]),
  ]);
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

import type { Transaction } from "../db/database.ts";
import type { Platform } from "../platform.ts";
import type { WriteType } from "./statements.ts";
import type { StoredCollection } from "./stored.ts";

export type WatchedWrite = {
  tx: Transaction;
  scopeId: string;
  stored: StoredCollection;
  type: WriteType;
  ids: string[];
};

/**
 * Its first query travels with the write's statement, but a deletion waits for it, so that it can still read the rows.
 * It may resolve to a function, which runs once they are stored.
 */
type Watcher = (write: WatchedWrite) => Promise<(() => Promise<void>) | undefined>;

const watchers = new WeakMap<Platform, Watcher[]>();

/** For what concerns the writes of every collection, as webhooks do. Plain SQL is not seen. */
export function watchWrites(platform: Platform, watcher: Watcher): void {
  watchers.set(platform, [...(watchers.get(platform) ?? []), watcher]);
}

/** Sends a write's statement, and tells the watchers. */
export async function watched<Result>(
  platform: Platform,
  write: WatchedWrite,
  send: () => Promise<Result>,
): Promise<Result> {
  const before = Promise.all((watchers.get(platform) ?? []).map((watcher) => watcher(write)));
  if (write.type === "delete") await before;
  const [steps, result] = await Promise.all([before, send()]);
  for (const after of steps) await after?.();
  return result;
}

/** For rows that the machinery's own SQL has created or updated already. */
export async function tellWatchers(
  platform: Platform,
  write: Omit<WatchedWrite, "ids">,
  rows: { id: unknown }[],
): Promise<void> {
  if (rows.length > 0)
    await watched(platform, { ...write, ids: rows.map(({ id }) => String(id)) }, async () => {});
}

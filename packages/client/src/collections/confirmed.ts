import type { Collection, CollectionChanges, CollectionRowBase as Row } from "@repo/models";
import { hasSameItems } from "../sync/loadable.ts";
import { type CachedRows, type CacheKey, type CollectionCache, ignoreCacheError } from "./cache.ts";
import type { Fetched } from "./download.ts";
import type { Head } from "./requests.ts";
import { createRows, type Rows } from "./rows.ts";

/** What a tab holds of the server's rows. Only with a head are they a state that the server has had. */
export type Holding =
  /** Nothing yet. */
  | { name: "empty"; head?: undefined }
  /** The first pages of a load. */
  | { name: "partial"; head?: undefined }
  /** What the device had. The server has not been heard yet. */
  | { name: "cached"; head: Head }
  | { name: "fetched"; head: Head }
  /** My share is more than a device should hold. It follows the head, and keeps no rows. */
  | { name: "too-large"; head: Head }
  /** They may no longer be read, so the cache must not bring them back. */
  | { name: "dropped"; head?: undefined };

/** The rows that the server has confirmed, in memory and in the cache, and each way from one `Holding` to the next. */
export type Confirmed = {
  rows: Pick<Rows, "list" | "find" | "removedIds">;
  holding(): Holding;
  /** The head to catch up from. Missing if the rows must be listed, which also tells whether they fit. */
  resumeFrom(): Head | undefined;
  /** Resolves to nothing unless the cache has rows that this declaration can read. */
  readCache(): Promise<CachedRows | undefined>;
  takeCached(cached: CachedRows): void;
  /** Whole rows stay on show while others are loaded in their place. */
  takePage(items: Row[]): void;
  takeFetched(fetched: Fetched): void;
  /** Applies changes that start at the head or before it. */
  advance(changes: CollectionChanges & Head): void;
  drop(): void;
};

export function createConfirmed(
  collection: Collection,
  key: CacheKey,
  cache: CollectionCache | undefined,
): Confirmed {
  const rows = createRows();
  let holding: Holding = { name: "empty" };

  const toCached = (head: Head): Head & { fingerprint: string } => ({
    ...head,
    fingerprint: collection.fingerprint(),
  });
  const cacheAll = (head: Head): unknown =>
    cache?.replace(key, { ...toCached(head), items: rows.list() }).catch(ignoreCacheError);
  const clearCache = (): unknown =>
    cache?.remove((other) => hasSameItems(other, key)).catch(ignoreCacheError);

  function advance(changes: CollectionChanges & Head): void {
    const { version, epoch } = changes;
    // Events may have overtaken an answer.
    if (!holding.head || version < holding.head.version) return;
    const before = holding.head;
    holding = { ...holding, head: { version, epoch } };
    if (holding.name === "too-large") return;

    rows.apply(changes);
    if (epoch !== before.epoch) cacheAll(holding.head);
    else if (version > before.version) {
      cache?.advance(key, before.version, { ...changes, ...toCached(holding.head) }).catch(ignoreCacheError);
    }
  }

  function replace({ items, version, epoch }: Fetched): void {
    // After a restore, which the cache would take for the write of a slower tab.
    if (holding.head?.epoch === epoch && holding.head.version > version) clearCache();
    rows.replace(items);
    holding = { name: "fetched", head: { version, epoch } };
    cacheAll(holding.head);
  }

  function forgetRows(next: Holding): void {
    rows.clear();
    holding = next;
    clearCache();
  }

  return {
    rows,
    advance,
    holding: () => holding,
    resumeFrom: () =>
      holding.name === "too-large" || rows.list().length > collection.maxOnDevice ? undefined : holding.head,

    async readCache() {
      const cached = await cache?.read(key).catch(ignoreCacheError);
      if (!cached || cached.fingerprint === collection.fingerprint()) return cached;
      // Rows from before a field was added show with its default. No server knows this epoch, so they load again.
      const items = collection.Row.array().safeParse(cached.items).data;
      return items && { ...cached, items, epoch: "outdated" };
    },
    takeCached({ items, version, epoch }) {
      rows.replace(items);
      holding = { name: "cached", head: { version, epoch } };
    },
    takePage(items) {
      if (holding.head) return;
      rows.replace([...new Map([...rows.list(), ...items].map((row) => [row.id, row])).values()]);
      holding = { name: "partial" };
    },
    takeFetched(fetched) {
      const { version, epoch, isTooLarge } = fetched;
      if (isTooLarge) return forgetRows({ name: "too-large", head: { version, epoch } });
      if (fetched.isWhole) replace(fetched);
      else advance(fetched);
      if (holding.head) holding = { name: "fetched", head: holding.head };
    },
    drop: () => forgetRows({ name: "dropped" }),
  };
}

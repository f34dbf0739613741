/// <reference lib="dom" />
import type { CollectionRowBase } from "@repo/models";
import type { CacheHead, CacheKey, CollectionCache } from "./cache.ts";
import { openDatabase } from "./open-database.ts";

export { createIndexedDbUploads } from "./upload-storage.ts";

type Stores = {
  heads: { key: CacheKey; value: CacheHead };
  rows: { key: [...CacheKey, id: string]; value: CollectionRowBase };
  values: { key: string; value: unknown };
};

/** The rows of collections, and whatever else a page needs to open offline, such as who is signed in. */
export type DeviceCache = CollectionCache & {
  /** Parse it: another release may have written it. */
  get(name: string): Promise<unknown>;
  set(name: string, value: unknown): Promise<void>;
  clear(): Promise<void>;
};

// An array sorts after every string, so this spans all the ids of one key.
const rowsOf = (key: CacheKey): IDBKeyRange => IDBKeyRange.bound(key, [...key, []]);

const isSameLine = (a: CacheHead, b: CacheHead): boolean =>
  a.fingerprint === b.fingerprint && a.epoch === b.epoch;

/** Opens the database on first use. Each method rejects where the browser forbids it. */
export function createIndexedDbCache(name = "collections"): DeviceCache {
  const open = openDatabase<Stores>(name, ["heads", "rows", "values"]);

  /** Stores a head with its rows, all or nothing, if `fits` says so of the head that is there. */
  async function write(
    key: CacheKey,
    { fingerprint, epoch, version, items }: CacheHead & { items: CollectionRowBase[] },
    deleted: (IDBKeyRange | Stores["rows"]["key"])[],
    fits: (held: CacheHead | undefined) => boolean,
  ): Promise<void> {
    const tx = (await open()).transaction(["heads", "rows"], "readwrite");
    const [heads, rows] = [tx.objectStore("heads"), tx.objectStore("rows")];

    async function store(): Promise<void> {
      if (!fits(await heads.get(key))) return;
      await Promise.all([
        ...deleted.map((which) => rows.delete(which)),
        ...items.map((row) => rows.put(row, [...key, row.id])),
        heads.put({ fingerprint, epoch, version }, key),
      ]);
    }
    await Promise.all([store(), tx.done]);
  }

  return {
    get: async (name) => (await open()).get("values", name),
    set: async (name, value) => void (await (await open()).put("values", value, name)),

    async read(key) {
      const tx = (await open()).transaction(["heads", "rows"]);
      const [head, items] = await Promise.all([
        tx.objectStore("heads").get(key),
        tx.objectStore("rows").getAll(rowsOf(key)),
        tx.done,
      ]);
      return head && { ...head, items };
    },

    replace: async (key, fresh) =>
      write(
        key,
        fresh,
        [rowsOf(key)],
        (held) => !held || !isSameLine(held, fresh) || held.version < fresh.version,
      ),

    advance: async (key, since, changes) =>
      write(
        key,
        changes,
        changes.deletedIds.map((id) => [...key, id]),
        (held) =>
          !!held && isSameLine(held, changes) && since <= held.version && held.version < changes.version,
      ),

    async remove(matches) {
      const tx = (await open()).transaction(["heads", "rows"], "readwrite");
      const [heads, rows] = [tx.objectStore("heads"), tx.objectStore("rows")];

      async function removeMatching(): Promise<void> {
        const [keys, held] = await Promise.all([heads.getAllKeys(), heads.getAll()]);
        const matching = keys.filter((key, index) => matches(key, held[index]));
        await Promise.all(matching.flatMap((key) => [heads.delete(key), rows.delete(rowsOf(key))]));
      }
      await Promise.all([removeMatching(), tx.done]);
    },

    async clear() {
      const tx = (await open()).transaction(["heads", "rows", "values"], "readwrite");
      await Promise.all([
        ...Array.from(tx.objectStoreNames, (store) => tx.objectStore(store).clear()),
        tx.done,
      ]);
    },
  };
}

import { openDB } from "idb";
import type { DumpedIndexedDb } from "./recording.ts";

export async function dumpIndexedDb(name: string): Promise<DumpedIndexedDb> {
  const db = await openDB(name);
  const stores: DumpedIndexedDb["stores"] = {};
  for (const store of db.objectStoreNames) {
    const [keys, values] = await Promise.all([db.getAllKeys(store), db.getAll(store)]);
    stores[store] = keys.map((key, index) => [key, values[index]]);
  }
  db.close();
  return { name, version: db.version, stores };
}

export async function restoreIndexedDb({ name, version, stores }: DumpedIndexedDb): Promise<void> {
  const db = await openDB(name, version, {
    upgrade(created) {
      for (const [store, entries] of Object.entries(stores)) {
        const values = created.createObjectStore(store);
        for (const [key, value] of entries) void values.put(value, key);
      }
    },
  });
  db.close();
}

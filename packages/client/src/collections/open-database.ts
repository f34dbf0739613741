import { type IDBPDatabase, openDB, type StoreNames } from "idb";

/** Returns a function that opens an IndexedDB database on first use, and again after the browser has closed it. */
export function openDatabase<Stores>(
  name: string,
  stores: StoreNames<Stores>[],
): () => Promise<IDBPDatabase<Stores>> {
  let opened: Promise<IDBPDatabase<Stores>> | undefined;
  const forget = (): void => {
    opened = undefined;
  };

  return async () => {
    opened ??= openDB<Stores>(name, 1, {
      upgrade(db) {
        for (const store of stores) db.createObjectStore(store);
      },
      // Another tab wants to upgrade or delete it.
      blocking: () => void opened?.then((db) => db.close()).then(forget),
      terminated: forget,
    });
    return opened;
  };
}

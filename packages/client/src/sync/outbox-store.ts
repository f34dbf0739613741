import type { z } from "zod";
import { parseJson } from "../parse.ts";

/** The part of `localStorage` that an outbox uses. */
export type OutboxStorage = {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
};

/** How one outbox's entries are stored. They outlive releases, so a format stays readable for good. */
export type OutboxFormat<Entry> = {
  storage: OutboxStorage | undefined;
  /** Of each key. It names the user, so that the next one neither sees nor sends the entries. */
  prefix: string;
  schema: z.ZodType<Entry>;
  idOf(entry: Entry): string;
};

type OutboxStore<Entry> = {
  /** In order of sending, other tabs' entries included. */
  list(): Entry[];
  save(entry: Entry): void;
  remove(id: string): void;
};

/** Each entry has a key of its own: with one key for all, two tabs would overwrite each other's lists. */
export function createOutboxStore<Entry extends { position: number }>({
  storage,
  prefix,
  schema,
  idOf,
}: OutboxFormat<Entry>): OutboxStore<Entry> {
  const inMemory = new Map<string, Entry>();
  // By stored text, so that an entry keeps its object until it changes.
  let parsed = new Map<string, Entry | undefined>();

  // What cannot be read stays where it is: a newer release in another tab may have written it.
  function readStored(): Entry[] {
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index));
    const texts = keys.flatMap((key) => (key?.startsWith(prefix) && storage?.getItem(key)) || []);
    parsed = new Map(texts.map((text) => [text, parsed.get(text) ?? schema.safeParse(parseJson(text)).data]));
    return [...parsed.values()].filter((entry) => entry !== undefined);
  }

  function tryToStore(entry: Entry): boolean {
    try {
      storage?.setItem(prefix + idOf(entry), JSON.stringify(entry));
      return storage !== undefined;
    } catch {
      // The storage is full. The entry is still sent, but would not survive a reload.
      return false;
    }
  }

  return {
    list() {
      const stored = readStored().filter((entry) => !inMemory.has(idOf(entry)));
      return [...stored, ...inMemory.values()].sort(
        (a, b) => a.position - b.position || idOf(a).localeCompare(idOf(b)),
      );
    },
    save(entry) {
      if (tryToStore(entry)) inMemory.delete(idOf(entry));
      else inMemory.set(idOf(entry), entry);
    },
    remove(id) {
      inMemory.delete(id);
      storage?.removeItem(prefix + id);
    },
  };
}

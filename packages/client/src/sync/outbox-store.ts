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

/** A copy in memory of what is stored, so that no step has to read it all. */
type OutboxStore<Entry> = {
  /** In order of sending, other tabs' entries included. */
  inOrder(): Iterable<Entry>;
  get(id: string): Entry | undefined;
  lastPosition(): number;
  save(entry: Entry): void;
  remove(id: string): void;
  /** Reads one entry again. */
  reloadOne(id: string): void;
  /** Reads them all again. */
  reloadAll(): void;
  /** The same, unless the storage is large and as long as expected. Its events soon tell what that misses. */
  reload(): void;
  /** False while the storage is too full for some entry, or there is none. */
  isKept(): boolean;
};

const quickToRead = 100;

/**
 * Each entry has a key of its own: with one key for all, two tabs would overwrite each other's lists. `onChange` gets
 * the ids of those that came, changed or went.
 */
export function createOutboxStore<Entry extends { position: number; failure: unknown }>(
  { storage, prefix, schema, idOf }: OutboxFormat<Entry>,
  onChange: (ids: string[]) => void,
): OutboxStore<Entry> {
  let entries = new Map<string, Entry>();
  let isSorted = true;
  let lastPosition = 0;
  /** What the storage held under each id when it was last read or written. */
  const texts = new Map<string, string>();
  /** Those that only this tab's memory has, as they are now. */
  const unsaved = new Set<string>();
  let otherKeys = 0;

  function put(id: string, entry: Entry | undefined): void {
    const hasMoved = entries.get(id)?.position !== entry?.position;
    if (hasMoved) entries.delete(id);
    if (!entry) return;
    if (hasMoved && entry.position <= lastPosition) isSorted = false;
    lastPosition = Math.max(lastPosition, entry.position);
    entries.set(id, entry);
  }

  /** Returns whether it has changed. An entry keeps its object until it does. */
  function read(id: string): boolean {
    const text = storage?.getItem(prefix + id) ?? undefined;
    if (text === texts.get(id)) return false;
    if (text === undefined) texts.delete(id);
    else texts.set(id, text);
    // What cannot be read stays where it is: a newer release in another tab may have written it.
    if (!unsaved.has(id)) put(id, text === undefined ? undefined : schema.safeParse(parseJson(text)).data);
    return true;
  }

  function reloadAll(): void {
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index));
    const ids = keys.flatMap((key) => (key?.startsWith(prefix) ? key.slice(prefix.length) : []));
    otherKeys = keys.length - ids.length;
    const changed = [...new Set([...texts.keys(), ...ids])].filter(read);
    storeUnsaved();
    if (changed.length > 0) onChange(changed);
  }

  function storeUnsaved(): void {
    if (!storage) return;
    for (const id of unsaved) {
      const text = JSON.stringify(entries.get(id));
      try {
        storage.setItem(prefix + id, text);
        texts.set(id, text);
        unsaved.delete(id);
      } catch {
        // It is full. Later entries stay behind this one, or another tab would send them first.
        if (entries.get(id)?.failure === null) return;
      }
    }
  }

  return {
    reloadAll,
    get: (id) => entries.get(id),
    lastPosition: () => lastPosition,
    isKept: () => unsaved.size === 0,

    inOrder() {
      if (!isSorted) {
        entries = new Map(
          [...entries].sort(([idA, a], [idB, b]) => a.position - b.position || idA.localeCompare(idB)),
        );
        isSorted = true;
      }
      return entries.values();
    },
    save(entry) {
      const id = idOf(entry);
      put(id, entry);
      unsaved.add(id);
      storeUnsaved();
      onChange([id]);
    },
    remove(id) {
      const wasHere = entries.delete(id);
      storage?.removeItem(prefix + id);
      texts.delete(id);
      unsaved.delete(id);
      storeUnsaved();
      if (wasHere) onChange([id]);
    },
    reloadOne(id) {
      if (read(id)) onChange([id]);
    },
    reload() {
      if (storage && (storage.length < quickToRead || storage.length !== otherKeys + texts.size)) reloadAll();
    },
  };
}

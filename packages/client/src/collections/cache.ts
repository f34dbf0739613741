import type { CollectionChanges, CollectionRowBase } from "@repo/models";

export type CacheKey = [userId: string, scopeId: string, collection: string];

/** Which declaration and which epoch some rows are from, and how far they go. */
export type CacheHead = { fingerprint: string; epoch: string; version: number };

export type CachedRows = CacheHead & { items: CollectionRowBase[] };

/** Where confirmed rows outlive the page. Tabs share it, so no write may take it back to an older version. */
export type CollectionCache = {
  read(key: CacheKey): Promise<CachedRows | undefined>;
  replace(key: CacheKey, rows: CachedRows): Promise<void>;
  /** Does nothing unless what is cached has that fingerprint and epoch, and is at `since` or later. */
  advance(key: CacheKey, since: number, changes: CacheHead & CollectionChanges): Promise<void>;
  remove(matches: (key: CacheKey, held?: CacheHead) => boolean): Promise<void>;
};

/** A cache that is full, forbidden or broken only costs a longer load. */
export function ignoreCacheError(): undefined {}

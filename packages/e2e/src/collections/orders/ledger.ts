import { randomUUID } from "node:crypto";

// What people meant and saw, noted as they act. Every title is new, so that a write shows whose it was.

export type Ledger = {
  /** By a new title, or by the id of a row to delete: the titles that its author knew that they were replacing. */
  seen: Map<string, Set<string>>;
  /** The titles of each `together`. */
  batches: string[][];
  /** Each time that someone added an id to a row's list or removed one, as `row +id` or `row -id`. */
  listEdits: string[];
  /** The titles that their authors gave up for someone else's. */
  abandoned: Set<string>;
  /** The titles of rows that were added again. */
  restored: Set<unknown>;
  /** The mutations that were still pending when their problem was solved. Each may have arrived all the same. */
  inDoubt: Set<string>;
  /** The content of each file, by its id. */
  files: Map<string, string>;
  /** Each moment at which a tab showed something that was wrong in itself, whatever the server has. */
  glitches: string[];
};

export const createLedger = (): Ledger => ({
  seen: new Map(),
  batches: [],
  listEdits: [],
  abandoned: new Set(),
  restored: new Set(),
  inDoubt: new Set(),
  files: new Map(),
  glitches: [],
});

export const newTitle = (userId: string): string => `${userId.slice(-8)} ${randomUUID().slice(0, 13)}`;

/** Whoever replaces a title of their own also knows what that one was to replace. */
export function noteSeen({ seen }: Ledger, userId: string, change: string, title: string): void {
  const earlier = title.startsWith(userId.slice(-8)) ? (seen.get(title) ?? []) : [];
  seen.set(change, new Set([...(seen.get(change) ?? []), title, ...earlier]));
}

/** The latest changes of something whose version rises. They may come in any order. */
export type ChangeLog<Change> = {
  add(changes: Change[]): void;
  /** The changes that follow `version`, in order, as far as the first gap. */
  after(version: number): Change[];
  find(matches: (change: Change) => boolean): Change | undefined;
};

/** A change leads from `since` to `version`. Without `since`, it is one step. */
type Span = { since?: number; version: number };

/** Events from different nodes overtake each other, so most gaps close by themselves within this time. */
export const gapGraceMs = 100;

// What falls out too early is a gap like any other, and is fetched.
const keptChanges = 200;

export function createChangeLog<Change extends Span>(): ChangeLog<Change> {
  const bySince = new Map<number, Change>();
  return {
    add(changes) {
      for (const since of bySince.keys()) {
        if (bySince.size <= keptChanges) break;
        bySince.delete(since);
      }
      for (const change of changes) {
        const { version, since = version - 1 } = change;
        if (since < version) bySince.set(since, change);
      }
    },
    after(version) {
      const run: Change[] = [];
      for (let next = bySince.get(version); next; next = bySince.get(next.version)) run.push(next);
      return run;
    },
    find: (matches) => [...bySince.values()].find(matches),
  };
}

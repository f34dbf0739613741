import type { Message } from "@repo/models";

/** A room's latest changes, each being a message as one version left it. They may come in any order. */
export type ChangeLog = {
  add(changes: Message[]): void;
  /** The changes that follow `version`, in order, as far as the first gap. */
  after(version: number): Message[];
  find(matches: (change: Message) => boolean): Message | undefined;
};

// What falls out too early is a gap like any other, and is fetched.
const keptChanges = 200;

export function createChangeLog(): ChangeLog {
  const byVersion = new Map<number, Message>();
  return {
    add(changes) {
      for (const version of byVersion.keys()) {
        if (byVersion.size <= keptChanges) break;
        byVersion.delete(version);
      }
      for (const change of changes) byVersion.set(change.version, change);
    },
    after(version) {
      const run: Message[] = [];
      for (let next = byVersion.get(version + 1); next; next = byVersion.get(next.version + 1))
        run.push(next);
      return run;
    },
    find: (matches) => [...byVersion.values()].find(matches),
  };
}
